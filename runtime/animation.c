/* Which frame of an animation shows when. */
#include "runtime.h"

/* `*ms` is the time since the first frame began, and must be less than the animation's length. It
 * is changed to the time until the frame ends. */
rt_private uint8_t rt_animation_frame_at(const uint16_t *durations, uint32_t *ms)
{
    uint8_t frame;

    for (frame = 0;; frame++) {
        uint16_t duration = rt_get(durations[frame]);

        if (*ms < duration) {
            *ms = duration - *ms;
            return frame;
        }
        *ms -= duration;
    }
}

/* `*ms` is the clock's time. It is changed to the time until the picture changes. */
rt_private rt_picture rt_animate(rt_picture animation, uint8_t era, uint32_t *ms)
{
    const struct rt_animation *entry = rt_entry(rt_animations, animation);
    rt_index frame = rt_get(entry->first_frame);
    uint32_t total = rt_get(entry->total_ms);
    uint32_t carried_by_a_wrap = (0 - total) % total;

    *ms = (*ms % total + era / 4U * carried_by_a_wrap) % total;
    frame = (rt_index)(frame + rt_animation_frame_at(&rt_frame_ms[frame], ms));
    return rt_get(rt_frame_pictures[frame]);
}
