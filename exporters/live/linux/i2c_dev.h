/* The bus --i2c. */
#ifndef CGRAM_LIVE_I2C_DEV_H
#define CGRAM_LIVE_I2C_DEV_H

#include "exporters/live/driver.h"
#include "exporters/live/i2c_port.h"

struct i2c_port *i2c_open(const struct spec *spec, unsigned address, const struct target *target,
                          struct cgram_report *report);

#endif
