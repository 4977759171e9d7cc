#include "ddram.h"
#include "panel_lines.h"

#include <cgram/instruction.h>
#include <cgram/panel.h>

unsigned cgram_geometry_controllers(struct cgram_geometry geometry)
{
    return geometry.columns * geometry.rows > DDRAM_CELLS ? 2 : 1;
}

unsigned cgram_geometry_controller(struct cgram_geometry geometry, unsigned row)
{
    return cgram_geometry_controllers(geometry) == 2 && row >= 2 ? 1 : 0;
}

unsigned cgram_geometry_lines(struct cgram_geometry geometry)
{
    return panel_line_count(geometry) > 1 ? 2 : 1;
}

uint8_t cgram_geometry_address(struct cgram_geometry geometry, unsigned column, unsigned row)
{
    struct line_position position = panel_line_position(geometry, column, row);

    /* On one controller, the third and fourth rows go on where the first two end. */
    if (position.line >= 2 && cgram_geometry_controllers(geometry) == 1)
        position.column += geometry.columns;
    return (uint8_t)(position.line % 2 * DDRAM_SECOND_LINE + position.column);
}

uint8_t cgram_geometry_function_set(struct cgram_geometry geometry, enum cgram_cell cell)
{
    if (cgram_geometry_lines(geometry) == 2)
        return CGRAM_FUNCTION_SET | CGRAM_FUNCTION_2_LINES;
    return CGRAM_FUNCTION_SET | (cell == CGRAM_CELL_5X11 ? CGRAM_FUNCTION_5X11 : 0);
}
