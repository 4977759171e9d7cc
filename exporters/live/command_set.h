/* The driver for a device that drives the HD44780 itself, and takes characters and commands. Each
 * such bus gives its command set, and the driver turns the steps of a change into those
 * commands. */
#ifndef CGRAM_LIVE_COMMAND_SET_H
#define CGRAM_LIVE_COMMAND_SET_H

#include "driver.h"

struct command_set {
    uint8_t escape; /* starts a command, and so is the one code that cannot be shown */
    bool tall_cells;
    /* Each appends one or more whole commands. */
    void (*start)(struct cgram_geometry geometry, enum cgram_cell cell, enum start start,
                  struct cgram_buffer *out);
    /* `line` and `column` count from 0; a split panel has two lines. */
    void (*move)(unsigned column, unsigned line, struct cgram_buffer *out);
    /* Loads the 8 bytes of CGRAM from address 8 * `index`. */
    void (*load)(unsigned index, const uint8_t rows[8], struct cgram_buffer *out);
    void (*cursor)(bool underline, bool blink, struct cgram_buffer *out);
    /* Called once, before the display's last cell is first written. May be NULL. */
    void (*stop_scrolling)(struct cgram_buffer *out);
    /* The time that the device needs for `start` or `stop_scrolling`, on top of `byte_ns`. */
    uint64_t slow_command_ns;
};

/* Copies the command set. Takes over the descriptor, also when it fails. `byte_ns` is the time to
 * allow for each byte, or 0 for a device that makes the writer wait. */
struct driver *command_set_open(const struct command_set *command_set, int descriptor,
                                const char *path, uint64_t byte_ns, const struct target *target,
                                struct cgram_report *report);

#endif
