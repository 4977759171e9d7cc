#include "posix.h"

uint64_t system_now(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * SYSTEM_SECOND + (uint64_t)now.tv_nsec;
}

struct timespec time_left(uint64_t deadline)
{
    uint64_t now = system_now(), left = deadline > now ? deadline - now : 0;

    return (struct timespec){(time_t)(left / SYSTEM_SECOND), (long)(left % SYSTEM_SECOND)};
}
