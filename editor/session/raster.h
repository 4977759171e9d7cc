/* The dots of one frame as a plain picture, without the cells. A dot outside the picture reads as
 * unlit, and setting it does nothing. */
#ifndef EDITOR_RASTER_H
#define EDITOR_RASTER_H

#include "area.h"

#include <cgram/cgram.h>

#define RASTER_MOST_WIDTH (CGRAM_MAX_COLUMNS * CGRAM_CELL_WIDTH)
#define RASTER_MOST_HEIGHT (CGRAM_MAX_ROWS * CGRAM_MAX_CELL_HEIGHT)

struct raster {
    int width, height;
    bool dots[RASTER_MOST_HEIGHT][RASTER_MOST_WIDTH];
};

/* All the dots of a frame of this glyph. */
struct area glyph_area(const struct cgram_glyph *glyph);
/* Whether any frame has a lit dot outside the area. */
bool glyph_has_dots_outside(const struct cgram_glyph *glyph, struct area area);

/* Takes the area's dots, which must not be more than a raster holds. */
void raster_read(struct raster *raster, const struct cgram_glyph *glyph, unsigned frame,
                 struct area area);
/* Replaces the frame's dots from its top left. False if they were already the same. */
bool raster_write(const struct raster *raster, struct cgram_glyph *glyph, unsigned frame);

bool raster_dot(const struct raster *raster, int x, int y);
void raster_line(struct raster *raster, int from_x, int from_y, int to_x, int to_y, bool lit);
void raster_outline(struct raster *raster, struct area area, bool lit);
void raster_box(struct raster *raster, struct area area, bool lit);
/* Sets the dots that are joined to this one, side by side or one above the other. */
void raster_flood(struct raster *raster, int x, int y, bool lit);
void raster_overlay(struct raster *raster, const struct raster *top, int x, int y);

/* Dots that leave at one edge come back at the other. */
void raster_rotate(struct raster *raster, int right, int down);
void raster_flip_across(struct raster *raster);
void raster_flip_down(struct raster *raster);
void raster_invert(struct raster *raster);
void raster_clear(struct raster *raster);

#endif
