#include "system/posix/posix.h"

void system_sleep_until(uint64_t deadline)
{
    for (struct timespec left = time_left(deadline); left.tv_sec || left.tv_nsec;
         left = time_left(deadline))
        nanosleep(&left, NULL);
}
