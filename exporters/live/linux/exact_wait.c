#include "exact_wait.h"

/* A sleep tends to end 50 to 150 µs late, which is more than a whole write takes. */
#define SPIN_NS 200000
#define STALLED_READS 1000

void exact_wait_until(uint64_t deadline)
{
    uint64_t before = 0;
    unsigned same = 0;

    for (uint64_t now = system_now(); now < deadline; now = system_now()) {
        same = now == before ? same + 1 : 0;
        before = now;
        /* Spinning on a clock that moves only in coarse ticks gains nothing. */
        if (same > STALLED_READS)
            system_sleep_until(deadline);
        else if (deadline - now > SPIN_NS && same == 0)
            system_sleep_until(deadline - SPIN_NS);
    }
}
