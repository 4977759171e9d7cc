/* The driver for the HD44780's 4-bit and 8-bit bus: nibbles, the timing of each edge, initialising
 * and reading. */
#ifndef CGRAM_LIVE_PARALLEL_H
#define CGRAM_LIVE_PARALLEL_H

#include "driver.h"

/* Takes over the wires, also when it fails. */
struct driver *parallel_driver_new(struct wires *wires, const struct target *target,
                                   struct cgram_report *report);

#endif
