/* The bus --sim. */
#ifndef CGRAM_LIVE_SIM_H
#define CGRAM_LIVE_SIM_H

#include "driver.h"

struct wires *sim_open(const struct spec *spec, const struct target *target,
                       struct cgram_report *report);

#endif
