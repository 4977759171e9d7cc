/* How to reach a display: the buses that there are, and the user's choice of one. bus.c defines
 * these functions. */
#ifndef CGRAM_LIVE_CONNECTION_H
#define CGRAM_LIVE_CONNECTION_H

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
    /* The name of the ROM that the frames are planned for. A controller with several ROMs is
     * switched to it. */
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
    const char *rom;  /* the name of the ROM to assume; a constant */
    bool chooses_rom; /* the controller has several ROMs, and is switched to that one */
    bool has_pins;    /* false for a controller with I2C built in */
};

/* Touches no device. */
bool cgram_connection_module(const struct cgram_connection *connection,
                             const struct cgram_panel *panel, struct cgram_module *module,
                             struct cgram_report *report);

#endif
