/* From cells, symbols and pictures to what the controller takes. */
#include "runtime.h"

#if rt_has_view
rt_private uint8_t rt_controller_of(uint8_t cell)
{
    return rt_controllers > 1 && cell >= rt_cells / 2;
}

#endif
/* The instruction that sets the address counter to a cell. */
rt_private uint8_t rt_address_of(uint8_t cell)
{
    const uint8_t *line = rt_line_addresses;

    for (; cell >= rt_line_length; line++)
        cell = (uint8_t)(cell - rt_line_length);
    return (uint8_t)(rt_get(*line) + cell);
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
rt_private uint8_t rt_picture_row(rt_picture picture, uint8_t y)
{
    const rt_dots *column = rt_pictures[picture];
    uint8_t row = 0, x;

    for (x = 0; x < 5; x++, column++)
        row = (uint8_t)(row * 2U + ((unsigned)rt_get(*column) >> y & 1));
    return row;
}
