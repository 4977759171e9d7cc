/* A serial port, raw and to ourselves. */
#ifndef CGRAM_LIVE_SERIAL_H
#define CGRAM_LIVE_SERIAL_H

#include "spec.h"

/* Opens the spec's dev= at its baud=, or else at `*baud`. Returns a descriptor that does not
 * block, or -1. */
int serial_open(const struct spec *spec, unsigned *baud, struct cgram_report *report);

#endif
