/* How far each dot is lit. Liquid crystal takes time to switch, so an animation's dots fade. */
#ifndef EDITOR_DOT_LEVELS_H
#define EDITOR_DOT_LEVELS_H

#include <cgram/cgram.h>

struct dot_levels {
    unsigned columns, rows, height; /* cells, and the dots down one */
    uint64_t ms;
    /* From 0, unlit, to 1. */
    float of_dot[CGRAM_MAX_ROWS][CGRAM_MAX_COLUMNS][CGRAM_MAX_CELL_HEIGHT][CGRAM_CELL_WIDTH];
    /* Set when a level in that cell changes. Whoever paints the cell may clear it. */
    bool changed[CGRAM_MAX_ROWS][CGRAM_MAX_COLUMNS];
};

/* Brings the levels to the time `ms`, as driven with these dots. With no optics, nothing fades. */
void dot_levels_update(struct dot_levels *levels, const struct cgram_dots *dots,
                       const struct cgram_optics *optics, uint64_t ms);

#endif
