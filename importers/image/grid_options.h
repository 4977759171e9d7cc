/* The flags that describe an image's grid, checked and turned into numbers. */
#ifndef CGRAM_IMPORT_GRID_OPTIONS_H
#define CGRAM_IMPORT_GRID_OPTIONS_H

#include "importers/importer.h"

#define PERCENT 100

/* What the user has said of the grid. */
struct grid_options {
    unsigned dot_size, cell_height; /* or 0 */
    int gap_x, gap_y;               /* in dots, or -1 */
    unsigned columns, rows;         /* the cells to fit the picture to, or 0 */
};

bool grid_options_read(struct import *job, struct grid_options *given);

#endif
