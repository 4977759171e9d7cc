/* How the library reports problems: it never prints, it calls the caller's receiver. */
#ifndef CGRAM_REPORT_H
#define CGRAM_REPORT_H

#include <cgram/base.h>

CGRAM_BEGIN_API

enum cgram_severity {
    CGRAM_NOTE,
    CGRAM_WARNING,
    CGRAM_ERROR,
};

/* Lines and columns count from 1, columns in characters. NULL and 0 mean "not known". */
struct cgram_place {
    const char *file;
    unsigned line;
    unsigned column;
};

#define CGRAM_NOWHERE ((struct cgram_place){NULL, 0, 0})

struct cgram_message {
    enum cgram_severity severity;
    struct cgram_place place;
    const char *text; /* one line of valid UTF-8, free of control characters */
};

/* Wherever a function takes a report, NULL discards the messages, and so does a NULL receiver.
 * Such a function has reported an error if it returns false or NULL. A message and its strings live
 * only for the call to the receiver. */
struct cgram_report {
    void (*receive)(void *context, const struct cgram_message *message);
    void *context;
    unsigned errors; /* counted by the library */
};

/* These allocate nothing. The two for errors return false, for the caller to pass on. */
bool cgram_error(struct cgram_report *report, struct cgram_place place, const char *format, ...)
    CGRAM_PRINTF(3, 4);
bool cgram_out_of_memory(struct cgram_report *report);
void cgram_warning(struct cgram_report *report, struct cgram_place place, const char *format, ...)
    CGRAM_PRINTF(3, 4);
void cgram_note(struct cgram_report *report, struct cgram_place place, const char *format, ...)
    CGRAM_PRINTF(3, 4);

/* Enough for any line that cgram_message_format() writes. */
#define CGRAM_MESSAGE_BYTES 2048

/* Writes "file:line:column: error: text", with "cgram" for a missing file, and no newline. */
void cgram_message_format(const struct cgram_message *message, char *line, size_t size);

CGRAM_END_API
#endif
