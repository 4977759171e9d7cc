/* A rectangle of cells. */
#ifndef EDITOR_CELL_AREA_H
#define EDITOR_CELL_AREA_H

#include <stdbool.h>

struct cell_area {
    int column, row;
    int columns, rows;
};

bool cell_area_overlap(struct cell_area one, struct cell_area other);
bool cell_area_contains(struct cell_area outer, struct cell_area inner);
/* The smallest rectangle that holds both. */
struct cell_area cell_area_join(struct cell_area one, struct cell_area other);

#endif
