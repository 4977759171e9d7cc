/* The bus --matrix-orbital. */
#ifndef CGRAM_LIVE_MATRIX_ORBITAL_H
#define CGRAM_LIVE_MATRIX_ORBITAL_H

#include "driver.h"

struct driver *matrix_orbital_open(const struct spec *spec, const struct target *target,
                                   struct cgram_report *report);

#endif
