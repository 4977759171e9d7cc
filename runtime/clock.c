/* Time, on a 32-bit clock that wraps round after 49 days. */
#include "runtime.h"

#if rt_has_animations
/* An era is a quarter of the clock's range. The count of eras goes on when the clock wraps, so
 * era / 4 is the number of wraps, which keeps animations from jumping. */
rt_private uint8_t rt_follow_era(uint8_t era, uint32_t ms)
{
    uint8_t quarter = (uint8_t)((uint8_t)(ms >> 24) >> 6);

    if (era % 4 == 3 && quarter == 0)
        era++;
    return (uint8_t)(era - era % 4 + quarter);
}

#endif
#if rt_has_view
/* Returns whether anything moves by then. */
rt_private uint8_t rt_advance_clock(struct rt_clock *clock, uint32_t ms)
{
    uint32_t elapsed = ms - clock->ms;

    clock->ms = ms;
#if rt_has_animations
    clock->era = rt_follow_era(clock->era, ms);
#endif
    if (elapsed >= clock->ms_to_change)
        return 1;
    clock->ms_to_change -= elapsed;
    return 0;
}

rt_private void rt_wake_within(struct rt_clock *clock, uint32_t ms)
{
    if (ms < clock->ms_to_change)
        clock->ms_to_change = ms;
}

#endif
