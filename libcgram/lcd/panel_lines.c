#include "panel_lines.h"

unsigned panel_line_count(struct cgram_geometry geometry)
{
    return geometry.split ? 2 : geometry.rows;
}

unsigned panel_line_length(struct cgram_geometry geometry)
{
    return geometry.split ? geometry.columns / 2U : geometry.columns;
}

struct line_position panel_line_position(struct cgram_geometry geometry, unsigned column,
                                         unsigned row)
{
    if (geometry.split && column >= panel_line_length(geometry))
        return (struct line_position){1, column - panel_line_length(geometry)};
    return (struct line_position){row, column};
}
