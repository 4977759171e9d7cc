/* An image on its way to glyphs: it is decoded to tones, its grid is found, and its cells are cut.
 */
#ifndef CGRAM_IMPORT_PICTURE_H
#define CGRAM_IMPORT_PICTURE_H

#include "importers/importer.h"

#define WHITE 255
#define NO_TONE (-1)
#define FAINT 24 /* tones this close are one */

/* How far the file's format says that its dark pixels are the drawing. */
enum dark_ink {
    DARK_INK_UNSAID,
    DARK_INK_LIKELY,
    DARK_INK_CERTAIN,
};

struct picture {
    unsigned width, height;
    uint8_t *tones; /* a byte for each pixel, 0 being black */
    enum dark_ink dark_ink;
    const char *note; /* the grid and the names, in a sheet that cgram wrote; or NULL */
};

/* Where the dots lie, across or down. All in pixels, but `cells` and `dots`. */
struct axis {
    double first; /* the middle of the first dot */
    double pitch, cell_pitch;
    unsigned cells, dots;
};

struct grid {
    struct axis x, y;
    int ground;   /* the tone between the cells, or NO_TONE */
    bool is_logo; /* the picture is no whole number of cells */
};

/* What the user has said of the grid. */
struct grid_options {
    unsigned dot_size, cell_height; /* or 0 */
    int gap_x, gap_y;               /* in dots, or -1 */
    unsigned columns, rows;         /* the cells to fit the picture to, or 0 */
};

/* Refuses a size past the limit. The caller frees the tones. */
bool picture_start(struct picture *picture, struct import *job, uint64_t width, uint64_t height);
/* Adds the picture's glyphs to the document. */
bool picture_cut(const struct picture *picture, struct import *job);

/* fit.c: scales to a pixel for each dot of the given cells, dark on light. The caller frees the
 * fitted picture's tones. */
bool picture_fit(const struct picture *picture, struct import *job, struct grid_options given,
                 struct picture *fitted, struct grid *grid);
/* ruled.c: where lines of a tone of their own, or an LCD's glass, lie between the cells or dots. */
bool grid_find_ruled(const struct picture *picture, struct grid *grid);
/* plain.c: for a picture of two tones. Fails only when memory runs out. */
bool grid_find_plain(const struct picture *picture, struct grid_options given, struct grid *grid);

#endif
