/* The bus --firmata, with the display on the board's pins or on its I2C bus. */
#ifndef CGRAM_LIVE_FIRMATA_H
#define CGRAM_LIVE_FIRMATA_H

#include "driver.h"
#include "i2c_port.h"

struct wires *firmata_open(const struct spec *spec, const struct target *target,
                           struct cgram_report *report);
struct i2c_port *firmata_i2c_open(const struct spec *spec, unsigned address,
                                  const struct target *target, struct cgram_report *report);

#endif
