/* The fields that show a value. */
#include "runtime.h"

/* Narrows a value. No field can tell a value beyond rt_max_value from rt_max_value itself. */
rt_private rt_value rt_saturate(int32_t value)
{
    if ((rt_value)value == value)
        return (rt_value)value;
    return value < 0 ? -rt_max_value : rt_max_value;
}

#if rt_has_numbers || rt_has_big_numbers || rt_has_bars
rt_private void rt_draw_value(rt_symbol *cell, const struct rt_field *field, rt_value value)
{
    uint8_t kind = rt_get(field->kind);

#if rt_has_numbers
    if (kind == rt_number_kind)
        rt_draw_number(cell, rt_entry(rt_numbers, rt_get(field->index)), value);
#endif
#if rt_has_big_numbers
    if (kind == rt_big_number_kind)
        rt_draw_big_number(cell, rt_entry(rt_numbers, rt_get(field->index)), value);
#endif
#if rt_has_bars
    if (kind == rt_bar_kind)
        rt_draw_bar(cell, rt_entry(rt_bars, rt_get(field->index)), value);
#endif
}

#endif
