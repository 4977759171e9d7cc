/* The dots of one frame as a plain picture, without the cells. A dot outside the picture reads as
 * unlit, and setting it does nothing. */
#ifndef EDITOR_DOT_GRID_H
#define EDITOR_DOT_GRID_H

#include "area.h"

#include <cgram/cgram.h>

#define DOT_GRID_MAX_WIDTH (CGRAM_MAX_COLUMNS * CGRAM_CELL_WIDTH)
#define DOT_GRID_MAX_HEIGHT (CGRAM_MAX_ROWS * CGRAM_MAX_CELL_HEIGHT)

struct dot_grid {
    int width, height;
    bool dots[DOT_GRID_MAX_HEIGHT][DOT_GRID_MAX_WIDTH];
};

/* All the dots of a frame of this glyph. */
struct area glyph_area(const struct cgram_glyph *glyph);
/* Whether any frame has a lit dot outside the area. */
bool glyph_has_dots_outside(const struct cgram_glyph *glyph, struct area area);
/* One frame of a glyph, as a display of just its size would show it. */
void glyph_frame_dots(const struct cgram_glyph *glyph, unsigned frame, struct cgram_dots *dots);

/* Takes the area's dots, which must not be more than a grid holds. */
void dot_grid_read(struct dot_grid *grid, const struct cgram_glyph *glyph, unsigned frame,
                   struct area area);
/* Replaces the frame's dots from its top left. False if they were already the same. */
bool dot_grid_write(const struct dot_grid *grid, struct cgram_glyph *glyph, unsigned frame);

bool dot_grid_dot(const struct dot_grid *grid, int x, int y);
void dot_grid_line(struct dot_grid *grid, int from_x, int from_y, int to_x, int to_y, bool lit);
void dot_grid_outline(struct dot_grid *grid, struct area area, bool lit);
void dot_grid_box(struct dot_grid *grid, struct area area, bool lit);
/* Sets the dots that are joined to this one, side by side or one above the other. */
void dot_grid_flood(struct dot_grid *grid, int x, int y, bool lit);
void dot_grid_overlay(struct dot_grid *grid, const struct dot_grid *top, int x, int y);

/* Dots that leave at one edge come back at the other. */
void dot_grid_rotate(struct dot_grid *grid, int right, int down);
void dot_grid_flip_across(struct dot_grid *grid);
void dot_grid_flip_down(struct dot_grid *grid);
void dot_grid_invert(struct dot_grid *grid);
void dot_grid_clear(struct dot_grid *grid);

#endif
