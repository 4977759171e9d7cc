/* A panel's rows as the lines that LCD libraries address. A line is a row, except on a split panel:
 * the one row of a split 16x1 is two lines of 8 cells, side by side. */
#ifndef CGRAM_PANEL_LINES_H
#define CGRAM_PANEL_LINES_H

#include <cgram/panel.h>

/* Both count from 0. */
struct line_position {
    unsigned line, column;
};

/* Up to 4. cgram_geometry_lines() differs: it is one controller's mode, 1 or 2. */
unsigned panel_line_count(struct cgram_geometry geometry);
/* The cells in each line. */
unsigned panel_line_length(struct cgram_geometry geometry);
struct line_position panel_line_position(struct cgram_geometry geometry, unsigned column,
                                         unsigned row);

#endif
