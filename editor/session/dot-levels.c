#include "dot-levels.h"

#include <math.h>

/* A response time is the time that a dot takes to go nine tenths of its way. */
static float share_covered(uint64_t elapsed_ms, uint32_t response_ms)
{
    return response_ms ? 1 - powf(0.1F, (float)elapsed_ms / (float)response_ms) : 1;
}

void dot_levels_update(struct dot_levels *levels, const struct cgram_dots *dots,
                       const struct cgram_optics *optics, uint64_t ms)
{
    bool settle = !optics || ms < levels->ms;
    float rise = settle ? 1 : share_covered(ms - levels->ms, optics->rise_ms);
    float fall = settle ? 1 : share_covered(ms - levels->ms, optics->fall_ms);

    levels->columns = dots->columns;
    levels->rows = dots->rows;
    levels->height = cgram_cell_height(dots->cell);
    levels->ms = ms;
    for (unsigned row = 0; row < dots->rows; row++) {
        for (unsigned column = 0; column < dots->columns; column++) {
            for (unsigned y = 0; y < levels->height; y++) {
                for (unsigned x = 0; x < CGRAM_CELL_WIDTH; x++) {
                    float *level = &levels->of_dot[row][column][y][x], old = *level;
                    if (dots->cells[row][column].rows[y] >> (CGRAM_CELL_WIDTH - 1 - x) & 1)
                        *level = 1 - (1 - *level) * (1 - rise);
                    else
                        *level *= 1 - fall;
                    levels->changed[row][column] |= *level != old;
                }
            }
        }
    }
}
