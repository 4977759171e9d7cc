/* From cells, symbols and pictures to what the controller takes. */
#include "runtime.h"

#if rt_has_view
rt_private uint8_t rt_controller_of(uint8_t cell)
{
    return rt_controllers > 1 && cell >= rt_cells / 2;
}

#endif
/* The instruction that sets the address counter to a cell. A line is a row, or half of the one row
 * of a split 16x1. */
rt_private uint8_t rt_address_of(uint8_t cell)
{
    if (rt_cells > 3 * rt_line_length && cell >= 3 * rt_line_length)
        return (uint8_t)(rt_fourth_line + cell - 3 * rt_line_length);
    if (rt_cells > 2 * rt_line_length && cell >= 2 * rt_line_length)
        return (uint8_t)(rt_third_line + cell - 2 * rt_line_length);
    if (rt_cells > rt_line_length && cell >= rt_line_length)
        return (uint8_t)(rt_second_line + cell - rt_line_length);
    return (uint8_t)(rt_set_ddram + cell);
}

#if rt_has_view || rt_has_fields
/* For a letter that is a picture, this is its stand-in. */
rt_private uint8_t rt_rom_code(rt_symbol symbol)
{
    if (rt_code_count == 0 || symbol < rt_first_coded)
        return (uint8_t)symbol;
    return rt_get(*rt_entry(rt_codes, symbol - rt_first_coded));
}

#endif
/* `row` is a bit: rt_top_row, or a lower one. */
rt_private uint8_t rt_picture_row(rt_picture picture, rt_dots row)
{
    const rt_dots *column = rt_pictures[picture];
    uint8_t dots = 0, x;

    for (x = 0; x < 5; x++, column++) {
        dots = (uint8_t)(dots << 1);
        if (rt_get(*column) & row)
            dots++;
    }
    return dots;
}
