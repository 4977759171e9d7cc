/* Where a picture's dots and cells lie, and the three ways to find that out. */
#ifndef CGRAM_IMPORT_GRID_FINDERS_H
#define CGRAM_IMPORT_GRID_FINDERS_H

#include "importers/image/grid_options.h"
#include "importers/image/picture.h"

/* Where the dots lie, across or down. All are in pixels, except `cells` and `dots`. */
struct axis {
    double first; /* the middle of the first dot */
    double pitch, cell_pitch;
    unsigned cells, dots;
};

struct grid {
    struct axis x, y;
    int gap_tone; /* the tone between the cells, or NO_TONE */
    bool is_logo; /* the picture is no whole number of cells */
};

/* In noted.c. For a sheet that cgram wrote. `names` gets the glyphs' names, with spaces between. */
bool grid_find_noted(const struct picture *picture, struct grid *grid, const char **names);
/* In ruled.c. For a picture with lines, or an LCD's glass, between its cells or dots. Fails only
 * when memory runs out. */
bool grid_find_ruled(const struct picture *picture, struct grid *grid, bool *found);
/* In plain.c. For any other picture. Fails only when memory runs out. */
bool grid_find_plain(const struct picture *picture, struct grid_options given, struct grid *grid);

#endif
