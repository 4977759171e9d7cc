/* Exact waits, for wires that this process moves itself. */
#ifndef CGRAM_LIVE_CLOCK_H
#define CGRAM_LIVE_CLOCK_H

#include "system/system.h"

/* Sleeps for most of a long wait and spins for the rest, so that it is hardly late. */
void clock_wait_until(uint64_t deadline);

#endif
