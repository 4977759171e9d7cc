/* Timing for wires whose changes are queued, and go out at the bus's own pace. */
#ifndef CGRAM_LIVE_PACE_H
#define CGRAM_LIVE_PACE_H

#include "wires.h"

/* Lets the wires' clock run up to one step before `not_before`, by sending what is queued and
 * sleeping. */
bool pace_sleep(struct wires *wires, uint64_t not_before, uint64_t step,
                struct cgram_report *report);
/* The levels as the bits of a port, given each signal's pin. */
unsigned pace_port(unsigned levels, const unsigned pins[SIGNAL_COUNT], unsigned first_pin,
                   unsigned pin_count);

#endif
