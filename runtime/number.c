/* Numbers, in the ROM's digits and in big ones. */
#include "runtime.h"

enum {
    rt_longest_number = 11
};

/* Gives the digits and the sign, from the last to the first, and returns how many they are. A value
 * that does not fit is all dashes. */
static uint8_t rt_format_number(const struct rt_number *number, rt_value value, char *reversed)
{
    uint8_t digits = rt_get(number->digits), negative = value < 0, count = 0;
    rt_magnitude rest = (rt_magnitude)(negative ? 0 - (rt_magnitude)value : (rt_magnitude)value);
    uint16_t points = rt_get(number->points);

    do {
        reversed[count++] = (char)('0' + rest % 10);
        rest = (rt_magnitude)(rest / 10);
        points = (uint16_t)(points >> 1);
    } while (rest > 0 || points > 0 || (rt_get(number->zeros) && count + negative < digits));
    if (negative)
        reversed[count++] = '-';
    if (count > digits)
        for (count = 0; count < digits; count++)
            reversed[count] = '-';
    return count;
}

static uint8_t rt_has_point_after(const struct rt_number *number, uint8_t digits_left)
{
    return (uint8_t)(rt_get(number->points) >> digits_left & 1);
}

#if rt_has_numbers
rt_private void rt_draw_number(rt_symbol *cell, const struct rt_number *number, rt_value value)
{
    char reversed[rt_longest_number];
    uint8_t count = rt_format_number(number, value, reversed);

    cell += rt_indent((uint8_t)(rt_get(number->digits) - count), rt_get(number->align));
    while (count-- > 0) {
        *cell++ = (uint8_t)reversed[count];
        if (rt_has_point_after(number, count))
            *cell++ = rt_get(number->point);
    }
}

#endif
#if rt_has_big_numbers
enum {
    rt_big_columns = 3,
    rt_big_pitch = 4, /* the column between two digits is the point's */
    rt_big_minus = 10,
    rt_big_point = 11
};

static void rt_draw_big_shape(rt_symbol *cell, const struct rt_number *number, uint8_t shape)
{
    uint8_t rows = rt_get(number->height), columns = shape == rt_big_point ? 1 : rt_big_columns;
    const rt_symbol *tile = &rt_palettes[rt_get(number->palette)];
    uint8_t column;

    for (tile += (uint8_t)(shape * rows * rt_big_columns); rows > 0; rows--, cell += rt_columns)
        for (column = 0; column < columns; column++, tile++)
            cell[column] = rt_get(*tile);
}

rt_private void rt_draw_big_number(rt_symbol *cell, const struct rt_number *number, rt_value value)
{
    char reversed[rt_longest_number];
    uint8_t count = rt_format_number(number, value, reversed);

    cell += rt_indent((uint8_t)((rt_get(number->digits) - count) * rt_big_pitch),
                      rt_get(number->align));
    while (count-- > 0) {
        rt_draw_big_shape(cell, number,
                          (uint8_t)(reversed[count] == '-' ? rt_big_minus : reversed[count] - '0'));
        if (rt_has_point_after(number, count))
            rt_draw_big_shape(cell + rt_big_columns, number, rt_big_point);
        if (count > 0)
            cell += rt_big_pitch;
    }
}

#endif
