/* All that differs between Linux, macOS and Windows. Each has a folder here; the first two share
 * posix/. Paths and text are UTF-8, streams are bytes, and a call that fails sets errno. */
#ifndef CGRAM_SYSTEM_H
#define CGRAM_SYSTEM_H

#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The program: startup.c */

/* The first call of main(). Makes the arguments UTF-8 and the standard streams binary, and turns a
 * closed pipe and a file size limit into ordinary errors. */
void system_start(int *argc, char ***argv);
/* From now on, Ctrl-C and a request to end only set this flag. */
const atomic_bool *system_catch_interrupts(void);

/* Time, in nanoseconds on a monotonic clock: clock.c and sleep.c */

#define SYSTEM_MS UINT64_C(1000000)
#define SYSTEM_SECOND UINT64_C(1000000000)
#define SYSTEM_NEVER UINT64_MAX

uint64_t system_now(void);
/* May return a little late. */
void system_sleep_until(uint64_t deadline);

/* Streams, by descriptor: stream.c, whole_io.c, and on Windows terminal.c */

enum {
    SYSTEM_STDIN,
    SYSTEM_STDOUT,
    SYSTEM_STDERR
};

/* Reads what has arrived. Returns its size, 0 at the end, or -1. EINTR and EAGAIN mean "try again".
 * It does not block on a serial port, or once system_wait() has found input. */
long system_read(int descriptor, void *bytes, size_t size);
/* One write, which may be short. Returns its size, or -1. EINTR and EAGAIN mean "try again". */
long system_write(int descriptor, const void *bytes, size_t size);
bool system_write_all(int descriptor, const void *bytes, size_t size);
void system_close(int descriptor);

bool system_is_terminal(int descriptor);
/* Whether standard output is a terminal that takes ANSI escapes. `columns` gets 0 if unknown. */
bool system_takes_escapes(unsigned *columns);

/* Files: file.c, replace.c, watch.c, and on Windows path.c */

#define SYSTEM_PATH_BYTES 4096

struct system_file {
    bool regular;
    unsigned mode;
    uint64_t volume, number; /* together, the file's identity */
    uint64_t size, modified;
};

/* Follows links. "/dev/stdin" names standard input on every system. */
bool system_file_find(const char *path, struct system_file *file);
/* For reading. Returns a descriptor, or -1. */
int system_file_open(const char *path);
/* As cgram_file_write() promises. */
bool system_file_write(const char *path, const void *bytes, size_t size);

/* The characters that end a folder's name. The first is '/'. */
extern const char system_separators[];
/* The length of the path's root: "/", or on Windows "C:\", "C:" or "\\host\share\". It is 0 for a
 * relative path. */
size_t system_root_size(const char *path);
/* The absolute path of something that exists, with no links and with '/' between folders. */
bool system_real_path(const char *path, char real[SYSTEM_PATH_BYTES]);

/* A watch reports when the contents at a path may have changed. The file was saved, replaced or
 * created, or the same happened to a link or a folder in its path. */
struct system_watch;

struct system_watch *system_watch_new(void);
/* Takes NULL. */
void system_watch_free(struct system_watch *watch);
/* The path need not exist. Add it before reading the file, so that no save is missed. */
bool system_watch_add(struct system_watch *watch, const char *path);
void system_watch_clear(struct system_watch *watch);

/* Waiting: wait.c */

enum system_event {
    SYSTEM_INPUT,     /* `descriptor` has input, or has ended */
    SYSTEM_ROOM,      /* it can be written to */
    SYSTEM_HANG_UP,   /* its far end is gone */
    SYSTEM_INTERRUPT, /* the flag of system_catch_interrupts() is set */
    SYSTEM_CHANGE,    /* a file of `watch` has changed; each change is reported once */
};

#define SYSTEM_MAX_SOURCES 8

/* A source with a negative descriptor or a NULL watch is never ready. */
struct system_source {
    enum system_event event;
    int descriptor;
    struct system_watch *watch;
    bool ready;
};

/* Sleeps until a source is ready, and marks those that are. False at the deadline. With a deadline
 * in the past, it checks the sources once and does not sleep. */
bool system_wait(struct system_source *sources, size_t count, uint64_t deadline);

/* Serial ports: serial.c and ports.c */

/* Opens the port raw, as 8N1, and for exclusive use. Returns a descriptor, or -1. ENOTTY means
 * another kind of file, EBUSY a port in use, and ERANGE a rate that is not standard. */
int system_serial_open(const char *path, unsigned baud);
/* Drops the input that has not been read. */
void system_serial_discard(int descriptor);
/* Calls `found` for each port that a board may be on. It opens none, since opening resets an
 * Arduino. `failure` is the errno that opening would give, or 0. */
void system_serial_list(void (*found)(void *context, const char *path, const char *about,
                                      int failure),
                        void *context);
/* Writes what the user must do to get permission for this device. */
void system_explain_denial(const char *path, char *text, size_t size);

/* Another program: child.c */

struct system_child {
    int input, output, errors; /* our ends of its standard streams */
    intptr_t process;
};

/* Finds `arguments[0]` on the PATH. No shell reads the arguments, which end with NULL. */
bool system_child_start(struct system_child *child, char *const arguments[]);
/* Writes all of it to the child's input. A child that has ended raises no signal. */
bool system_child_send(struct system_child *child, const void *bytes, size_t size);
void system_child_end_input(struct system_child *child);
/* Closes the streams, and ends the child if it has not ended by the deadline. Returns its exit
 * status, or -1 if it did not end by itself. */
int system_child_stop(struct system_child *child, uint64_t deadline);

/* Character sets: decode.c */

#define SYSTEM_DECODED_BYTES(size) (4 * (size) + 1)

/* Converts from a set such as "ISO-8859-2", "KOI8-R" or "CP1251" to UTF-8, and adds a zero byte.
 * `text` has room for SYSTEM_DECODED_BYTES(size). EINVAL means an unknown set. EILSEQ means that
 * some bytes are not in the set. Each of those becomes 0xff, which UTF-8 never has, and the rest is
 * converted. */
bool system_decode(const char *charset, const void *bytes, size_t size, char *text,
                   size_t *text_size);

#endif
