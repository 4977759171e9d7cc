/* Opens a bus, and puts the right driver on top of it. */
#ifndef CGRAM_LIVE_DRIVER_OPEN_H
#define CGRAM_LIVE_DRIVER_OPEN_H

#include "bus.h"

/* For the caller to close, or NULL. */
struct driver *driver_open(const struct bus *bus, const struct spec *spec,
                           const struct target *target, struct cgram_report *report);

#endif
