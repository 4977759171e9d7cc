/* Wires on the pins of an I2C port expander. */
#ifndef CGRAM_LIVE_EXPANDER_H
#define CGRAM_LIVE_EXPANDER_H

#include "i2c_port.h"

/* Checks the spec's expander and pins. */
bool expander_check(const struct spec *spec, struct cgram_report *report);
/* Takes over the port, also when it fails. `power_on_ns` is what the module needs to start. */
struct wires *expander_open(struct i2c_port *port, const struct spec *spec, uint64_t power_on_ns,
                            struct cgram_report *report);

#endif
