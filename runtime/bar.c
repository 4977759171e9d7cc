/* Bars. */
#include "runtime.h"

/* How many of the bar's steps a value lights, to the nearest. */
static uint8_t rt_lit_steps(const struct rt_bar *bar, rt_value value)
{
    uint8_t all_steps = (uint8_t)(rt_get(bar->length) * rt_get(bar->steps));
    uint16_t range = rt_get(bar->range);
    rt_value min = rt_get(bar->min);
    rt_magnitude above = (rt_magnitude)((rt_magnitude)value - (rt_magnitude)min);

    if (value < min)
        return 0;
    if (above > range)
        return all_steps;
    /* A value that counts steps needs no division. */
    if (range == all_steps)
        return (uint8_t)above;
    return (uint8_t)((rt_product)((rt_product)above * all_steps + range / 2U) / range);
}

rt_private void rt_draw_bar(rt_symbol *cell, const struct rt_bar *bar, rt_value value)
{
    const rt_symbol *palette = &rt_palettes[rt_get(bar->palette)];
    uint8_t lit = rt_lit_steps(bar, value), steps = rt_get(bar->steps);
    uint8_t length = rt_get(bar->length), i;

    for (i = 0; i < length; i++) {
        uint8_t lit_here = lit < steps ? lit : steps;
        uint8_t at = rt_get(bar->upright) ? (uint8_t)((length - 1 - i) * rt_columns) : i;

        cell[at] = rt_get(palette[lit_here]);
        lit = (uint8_t)(lit - lit_here);
    }
}
