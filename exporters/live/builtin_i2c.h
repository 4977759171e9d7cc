/* The driver for a controller with I2C built in. */
#ifndef CGRAM_LIVE_BUILTIN_I2C_H
#define CGRAM_LIVE_BUILTIN_I2C_H

#include "driver.h"
#include "rgb_backlight.h"

/* Takes over the port, also when it fails. */
struct driver *builtin_i2c_driver_new(struct i2c_port *port, const struct rgb_backlight *backlight,
                                      const struct target *target, struct cgram_report *report);

#endif
