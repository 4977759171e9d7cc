/* Paints dots as a module's glass shows them, for the display and the canvas. */
#ifndef EDITOR_GLASS_H
#define EDITOR_GLASS_H

#include "editor/session/crystal.h"

#include <gtk/gtk.h>

/* Adwaita's blue, which is the same in the light and the dark style. */
#define GLASS_ACCENT 0x3584e4

/* The largest metrics, from `least` to `most` pixels a dot, that fit in the room. */
struct cgram_metrics glass_fit(const struct cgram_panel *panel, enum cgram_cell cell, int width,
                               int height, unsigned least, unsigned most);

uint32_t glass_dot_color(const struct cgram_colors *colors, float level);
GdkRGBA glass_rgba(uint32_t color, float alpha);
void glass_set_color(cairo_t *cr, uint32_t color, double alpha);
void glass_rounded_path(cairo_t *cr, double x, double y, double width, double height,
                        double radius);
/* Paints the dots alone, with the first one's corner at the origin. */
void glass_paint_dots(cairo_t *cr, const struct crystal *crystal, const struct cgram_colors *colors,
                      const struct cgram_metrics *metrics);
/* Adds the lit dots of one cell to the path, `pitch` apart. */
void glass_bitmap_path(cairo_t *cr, const struct cgram_bitmap *bitmap, int x, int y, int pitch);
/* Takes the widget's text colour. */
void glass_set_foreground(cairo_t *cr, GtkWidget *widget, double alpha);

#endif
