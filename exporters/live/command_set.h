/* Devices with an HD44780 driver of their own, which take characters and commands. Each gives its
 * command set; the steps of a change are turned into it here. */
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
    /* Comes once, before the display's last cell is first written. May be NULL. */
    void (*stop_scrolling)(struct cgram_buffer *out);
    /* What `start` and `stop_scrolling` take the device, beyond the time of their bytes. */
    uint64_t slow_command_ns;
};

/* Takes over the descriptor, also when it fails. `byte_ns` paces a device that does not. */
struct driver *command_set_open(const struct command_set *command_set, int descriptor,
                                const char *path, uint64_t byte_ns, const struct target *target,
                                struct cgram_report *report);

#endif
