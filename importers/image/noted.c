/* Reads the grid from the text that cgram puts into a sheet:
 *
 *     grid LEFT TOP PITCH_X PITCH_Y CELL_PITCH_X CELL_PITCH_Y COLUMNS ROWS HEIGHT COLOR
 *     names NAME...
 */
#include "importers/image/grid_finders.h"

#include <stdlib.h>
#include <string.h>

#define GRID_LINE "grid "
#define NAMES_LINE "\nnames "

enum {
    LEFT,
    TOP,
    PITCH_X,
    PITCH_Y,
    CELL_PITCH_X,
    CELL_PITCH_Y,
    COLUMNS,
    ROWS,
    HEIGHT,
    VALUE_COUNT
};

static bool read_values(const char *at, unsigned values[VALUE_COUNT])
{
    for (size_t i = 0; i < VALUE_COUNT; i++) {
        char *end;
        unsigned long value = strtoul(at, &end, 10);

        if (value > UINT16_MAX || (i > TOP && !value))
            return false;
        values[i] = (unsigned)value;
        at = end;
    }
    return values[HEIGHT] <= CGRAM_MAX_CELL_HEIGHT;
}

bool grid_find_noted(const struct picture *picture, struct grid *grid, const char **names)
{
    const char *names_line = picture->note ? strstr(picture->note, NAMES_LINE) : NULL;
    unsigned values[VALUE_COUNT];

    if (!names_line || strncmp(picture->note, GRID_LINE, strlen(GRID_LINE)) != 0 ||
        !read_values(picture->note + strlen(GRID_LINE), values))
        return false;
    /* A paint program may keep the text of a picture that it resized. */
    if (picture->width + values[PITCH_X] != values[COLUMNS] * values[CELL_PITCH_X] ||
        picture->height + values[PITCH_Y] != values[ROWS] * values[CELL_PITCH_Y])
        return false;
    *grid = (struct grid){
        .x = {values[LEFT], values[PITCH_X], values[CELL_PITCH_X], values[COLUMNS],
              CGRAM_CELL_WIDTH},
        .y = {values[TOP], values[PITCH_Y], values[CELL_PITCH_Y], values[ROWS], values[HEIGHT]},
        .gap_tone = NO_TONE,
    };
    *names = names_line + strlen(NAMES_LINE);
    return true;
}
