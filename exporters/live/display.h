/* A display on a bus: the one way in for the command and the editor.
 *
 * Nothing here prints or handles signals. A display may be used from any thread, one at a time.
 * Every call ends on a whole byte, and every wait for a device has a time limit. */
#ifndef CGRAM_LIVE_DISPLAY_H
#define CGRAM_LIVE_DISPLAY_H

#include <cgram/cgram.h>

#include <stdatomic.h>

/* A kind of bus. The strings are constants. */
struct cgram_bus_info {
    const char *name;    /* the command's flag, without the dashes: "sim", "gpio", "i2c"... */
    const char *title;   /* for a menu */
    const char *about;   /* one line, which names the spec's keys */
    const char *example; /* a spec to start from; NULL for a bus that takes none */
};

/* False past the end. The first is the simulator. */
bool cgram_bus_at(size_t index, struct cgram_bus_info *info);

#define CGRAM_MAX_SLOW 100

/* How to reach a display. All but `bus` may be left zero. */
struct cgram_connection {
    const char *bus;
    const char *spec;        /* "key=value,key=value"; a bare word names a wiring of wiring.h */
    const char *ssh_host;    /* the bus is on this host, where the user's ssh runs cgram */
    const char *ssh_program; /* cgram's path there, if it is not on the PATH */
    double slow;             /* stretches every wait: 1 to CGRAM_MAX_SLOW */
    const char *trace;       /* a VCD file that gets the pins' history */
    /* The name of the ROM that the frames are planned for. A controller with several is told. */
    const char *rom;
    /* Once a signal handler or another thread sets this, the call that is under way fails soon.
     * It must outlive the display. */
    const atomic_bool *cancel;
};

/* Whether the connection is well formed. Touches no device. */
bool cgram_connection_check(const struct cgram_connection *connection, struct cgram_report *report);

/* The module that a connection leads to. A wiring may name another controller than the panel's. */
struct cgram_module {
    struct cgram_panel panel;
    const char *rom;  /* the one to assume; a constant */
    bool chooses_rom; /* the controller has several, and is told to use that one */
    bool has_pins;    /* and not only I2C */
};

/* Touches no device. */
bool cgram_connection_module(const struct cgram_connection *connection,
                             const struct cgram_panel *panel, struct cgram_module *module,
                             struct cgram_report *report);

struct cgram_display;

/* Takes hold of the device, for the caller to close. The glass changes with the first frame.
 * Copies what it needs of both arguments. For another panel, close and open again. */
struct cgram_display *cgram_display_open(const struct cgram_connection *connection,
                                         const struct cgram_panel *panel,
                                         struct cgram_report *report);
/* Leaves the picture on the glass. False if the trace could not be written. Takes NULL. */
bool cgram_display_close(struct cgram_display *display, struct cgram_report *report);

/* Sends what differs from the last frame; `flags` are cgram_change_flags. It initialises the
 * controller first for the first frame, for another cell height, and after a failure. The frame
 * must have the panel's geometry. When any call fails the device may be gone: close, and open
 * again. */
bool cgram_display_show(struct cgram_display *display, const struct cgram_frame *frame,
                        unsigned flags, struct cgram_report *report);
/* Initialises again and rewrites all that was shown, with no clear and so no flicker. */
bool cgram_display_refresh(struct cgram_display *display, struct cgram_report *report);
/* Reads the loaded slots back and compares them. An error where the wiring cannot read. */
bool cgram_display_verify(struct cgram_display *display, struct cgram_report *report);
bool cgram_display_can_verify(const struct cgram_display *display);
/* Whether the device is still there, and has kept its power. Cheap, and changes nothing on the
 * glass. */
bool cgram_display_alive(struct cgram_display *display, struct cgram_report *report);
/* A descriptor on which poll() with no events asked for tells of an unplug, or -1. */
int cgram_display_descriptor(const struct cgram_display *display);

/* The module's pin for a wire such as "rs" or "d4", on the usual 16-pin header; 0 for no wire. */
unsigned cgram_wire_pin(const char *wire);
/* Sets that wire high and the others low until the next call, for finding it with a meter. */
bool cgram_display_hold(struct cgram_display *display, const char *wire,
                        struct cgram_report *report);

/* What the simulator's glass shows. False, with no error, for any other bus. */
bool cgram_display_dots(const struct cgram_display *display, const struct cgram_rom *rom,
                        struct cgram_dots *dots);

/* The far end of `ssh_host`: serves one display over two descriptors, until `input` ends. */
bool cgram_display_serve(int input, int output, const atomic_bool *cancel,
                         struct cgram_report *report);

#endif
