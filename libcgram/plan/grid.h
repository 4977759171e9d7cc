/* Cells that pieces are put into: a screen's, or those of one row of a choice. */
#ifndef CGRAM_GRID_H
#define CGRAM_GRID_H

#include "row_pieces.h"

struct cell {
    cell_content content; /* a blank where a field stands */
    uint32_t message;     /* among the plan's, from 1; or 0 */
    struct cgram_origin origin;
    uint8_t columns, rows; /* of the piece whose top left cell this is; else 0 */
    bool taken;            /* by anything but a space */
    uint8_t code;          /* in the page's frame */
};

struct grid {
    unsigned columns, rows;
    struct cell *cells;
};

/* Blank cells, for the caller to free. */
bool grid_init(struct cgram_plan *plan, struct grid *grid, unsigned columns, unsigned rows);
struct cell *grid_cell(const struct grid *grid, unsigned column, unsigned row);
void grid_clear_cell(const struct grid *grid, unsigned column, unsigned row);
/* Leaves out what sticks out. */
void grid_put(struct cgram_plan *plan, const struct grid *grid, unsigned column, unsigned row,
              const struct piece *piece);
/* Puts resolved pieces side by side, in the order in which they show. */
void grid_put_line(const struct grid *grid, unsigned column, unsigned row, struct pieces *pieces,
                   size_t first, size_t end);

/* How many cells next to one are not taken, going left (-1) or right (1). */
unsigned grid_free_cells(const struct grid *grid, unsigned column, unsigned row, int direction);

#endif
