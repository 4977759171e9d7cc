/* Timing for wires whose changes are queued, and go out at the bus's own pace. */
#ifndef CGRAM_LIVE_PACE_H
#define CGRAM_LIVE_PACE_H

#include "wires.h"

/* Sends what is queued, and sleeps until the wires' clock is one `step` before `not_before`. Does
 * nothing if it is that late already. */
bool pace_sleep(struct wires *wires, uint64_t not_before, uint64_t step,
                struct cgram_report *report);

#endif
