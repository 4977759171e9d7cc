/* The shape of display memory. */
#ifndef CGRAM_DDRAM_H
#define CGRAM_DDRAM_H

enum {
    DDRAM_CELLS = 80, /* in one line, or in two of half that */
    DDRAM_SECOND_LINE = 0x40,
    DDRAM_FOUR_LINE_STEP = 0x20, /* from line to line, on a controller that can run four */
};

#endif
