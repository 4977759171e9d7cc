/* The bus --gpio. */
#ifndef CGRAM_LIVE_GPIO_H
#define CGRAM_LIVE_GPIO_H

#include "exporters/live/driver.h"

struct wires *gpio_open(const struct spec *spec, const struct target *target,
                        struct cgram_report *report);

#endif
