/* What the widgets share to paint dots and plain shapes. A colour is 0xRRGGBB. */
#ifndef EDITOR_PAINT_H
#define EDITOR_PAINT_H

#include "editor/session/dot-levels.h"

#include <gtk/gtk.h>

/* Adwaita's blue, which is the same in the light and the dark style. */
#define PAINT_ACCENT 0x3584e4

/* The largest metrics, from `least` to `most` pixels a dot, that fit in the room. */
struct cgram_metrics paint_metrics_that_fit(const struct cgram_panel *panel, enum cgram_cell cell,
                                            int width, int height, unsigned least, unsigned most);

/* Around the dots of one cell, measured from the corner of the glass. */
graphene_rect_t paint_cell_bounds(const struct cgram_metrics *metrics, unsigned dots_down,
                                  int column, int row);
uint32_t paint_dot_color(const struct cgram_colors *colors, float level);

/* These make render nodes. GTK compares them with the last frame's, and repaints what differs. */
void paint_fill(GtkSnapshot *snapshot, uint32_t color, float alpha, graphene_rect_t bounds);
void paint_rounded_fill(GtkSnapshot *snapshot, uint32_t color, float alpha, graphene_rect_t bounds,
                        float radius);
/* Paints a ring just inside the bounds, and shrinks them to what is inside it. */
void paint_ring(GtkSnapshot *snapshot, uint32_t color, float alpha, float width,
                graphene_rect_t *bounds);

void paint_set_color(cairo_t *cr, uint32_t color, double alpha);
void paint_rounded_path(cairo_t *cr, double x, double y, double width, double height,
                        double radius);
/* The dots of one cell, at paint_cell_bounds(). */
void paint_cell(cairo_t *cr, const struct dot_levels *levels, unsigned column, unsigned row,
                const struct cgram_colors *colors, const struct cgram_metrics *metrics);
/* A still picture of the whole glass, with its corner at the origin. */
void paint_glass(cairo_t *cr, const struct cgram_dots *dots, const struct cgram_colors *colors,
                 const struct cgram_metrics *metrics, double corner_radius);
/* Adds the lit dots of one cell to the path, `pitch` apart. */
void paint_bitmap_path(cairo_t *cr, const struct cgram_bitmap *bitmap, int x, int y, int pitch);
/* Takes the widget's text colour. */
void paint_set_foreground(cairo_t *cr, GtkWidget *widget, double alpha);

#endif
