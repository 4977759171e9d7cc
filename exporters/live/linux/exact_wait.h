/* Exact waits, for wires that this process moves itself. */
#ifndef CGRAM_LIVE_EXACT_WAIT_H
#define CGRAM_LIVE_EXACT_WAIT_H

#include "system/system.h"

/* Sleeps for most of a long wait and spins for the rest, so that it ends on time. */
void exact_wait_until(uint64_t deadline);

#endif
