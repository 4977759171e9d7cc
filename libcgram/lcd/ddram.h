/* The shape of display memory. */
#ifndef CGRAM_DDRAM_H
#define CGRAM_DDRAM_H

#include <stdint.h>

enum {
    DDRAM_CELLS = 80, /* in one line, or in two of half that */
    DDRAM_SECOND_LINE = 0x40,
    DDRAM_FOUR_LINE_STEP = 0x20, /* from line to line, on a controller that can run four */
};

static inline uint8_t ddram_four_line_address(unsigned column, unsigned row)
{
    return (uint8_t)(row * DDRAM_FOUR_LINE_STEP + column);
}

#endif
