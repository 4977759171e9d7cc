#include "cell-area.h"

#include <glib.h>

bool cell_area_overlap(struct cell_area one, struct cell_area other)
{
    return MAX(one.column, other.column) <
               MIN(one.column + one.columns, other.column + other.columns) &&
           MAX(one.row, other.row) < MIN(one.row + one.rows, other.row + other.rows);
}

bool cell_area_contains(struct cell_area outer, struct cell_area inner)
{
    return inner.column >= outer.column && inner.row >= outer.row &&
           inner.column + inner.columns <= outer.column + outer.columns &&
           inner.row + inner.rows <= outer.row + outer.rows;
}

struct cell_area cell_area_join(struct cell_area one, struct cell_area other)
{
    int column = MIN(one.column, other.column), row = MIN(one.row, other.row);

    return (struct cell_area){column, row,
                              MAX(one.column + one.columns, other.column + other.columns) - column,
                              MAX(one.row + one.rows, other.row + other.rows) - row};
}
