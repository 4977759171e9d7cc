#include "system/system.h"

#include <errno.h>
#include <time.h>

void system_sleep_until(uint64_t deadline)
{
    struct timespec until = {(time_t)(deadline / SYSTEM_SECOND), (long)(deadline % SYSTEM_SECOND)};

    while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &until, NULL) == EINTR)
        continue;
}
