/* The serial port that a spec names. system_serial_open() does the part that differs by system. */
#ifndef CGRAM_LIVE_SERIAL_PORT_H
#define CGRAM_LIVE_SERIAL_PORT_H

#include "spec.h"

/* Opens the spec's dev= at its baud=, or else at `*baud`. Returns a descriptor that does not
 * block, or -1. */
int serial_port_open(const struct spec *spec, unsigned *baud, struct cgram_report *report);

#endif
