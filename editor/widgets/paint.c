#include "paint.h"

#include "editor/session/dot-levels.h"
#include "text-color.h"

struct cgram_metrics paint_metrics_that_fit(const struct cgram_panel *panel, enum cgram_cell cell,
                                            int width, int height, unsigned least, unsigned most)
{
    for (unsigned scale = most;; scale--) {
        struct cgram_metrics metrics = cgram_panel_metrics(panel, cell, scale);
        if (scale <= least || ((int)metrics.width <= width && (int)metrics.height <= height))
            return metrics;
    }
}

graphene_rect_t paint_cell_bounds(const struct cgram_metrics *metrics, unsigned dots_down,
                                  int column, int row)
{
    return GRAPHENE_RECT_INIT(
        (float)((int)metrics->margin + column * (int)metrics->cell_pitch_x),
        (float)((int)metrics->margin + row * (int)metrics->cell_pitch_y),
        (float)((CGRAM_CELL_WIDTH - 1) * metrics->pitch_x + metrics->dot_width),
        (float)((dots_down - 1) * metrics->pitch_y + metrics->dot_height));
}

static double channel(uint32_t color, unsigned shift)
{
    return (color >> shift & 0xff) / 255.0;
}

void paint_set_color(cairo_t *cr, uint32_t color, double alpha)
{
    cairo_set_source_rgba(cr, channel(color, 16), channel(color, 8), channel(color, 0), alpha);
}

void paint_rounded_path(cairo_t *cr, double x, double y, double width, double height, double radius)
{
    cairo_new_sub_path(cr);
    cairo_arc(cr, x + width - radius, y + radius, radius, -G_PI_2, 0);
    cairo_arc(cr, x + width - radius, y + height - radius, radius, 0, G_PI_2);
    cairo_arc(cr, x + radius, y + height - radius, radius, G_PI_2, G_PI);
    cairo_arc(cr, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

static uint32_t mix(uint32_t from, uint32_t to, float share)
{
    uint32_t mixed = 0;

    for (unsigned shift = 0; shift < 24; shift += 8)
        mixed |=
            (uint32_t)(255.5 * (channel(from, shift) * (1 - share) + channel(to, shift) * share))
            << shift;
    return mixed;
}

uint32_t paint_dot_color(const struct cgram_colors *colors, float level)
{
    if (level <= 0 || level >= 1)
        return level <= 0 ? colors->unlit : colors->lit;
    return mix(colors->unlit, colors->lit, level);
}

static GdkRGBA rgba_of(uint32_t color, float alpha)
{
    return (GdkRGBA){(float)channel(color, 16), (float)channel(color, 8), (float)channel(color, 0),
                     alpha};
}

void paint_fill(GtkSnapshot *snapshot, uint32_t color, float alpha, graphene_rect_t bounds)
{
    GdkRGBA rgba = rgba_of(color, alpha);

    gtk_snapshot_append_color(snapshot, &rgba, &bounds);
}

void paint_rounded_fill(GtkSnapshot *snapshot, uint32_t color, float alpha, graphene_rect_t bounds,
                        float radius)
{
    GskRoundedRect outline;

    gtk_snapshot_push_rounded_clip(snapshot,
                                   gsk_rounded_rect_init_from_rect(&outline, &bounds, radius));
    paint_fill(snapshot, color, alpha, bounds);
    gtk_snapshot_pop(snapshot);
}

void paint_ring(GtkSnapshot *snapshot, uint32_t color, float alpha, float width,
                graphene_rect_t *bounds)
{
    GdkRGBA rgba = rgba_of(color, alpha);
    GskRoundedRect outline;

    gtk_snapshot_append_border(snapshot, gsk_rounded_rect_init_from_rect(&outline, bounds, 0),
                               (float[]){width, width, width, width},
                               (GdkRGBA[]){rgba, rgba, rgba, rgba});
    graphene_rect_inset(bounds, width, width);
}

/* Cairo's rectangles are too slow for thousands of dots, so this writes the pixels itself. */
void paint_cell(cairo_t *cr, const struct dot_levels *levels, unsigned column, unsigned row,
                const struct cgram_colors *colors, const struct cgram_metrics *metrics)
{
    graphene_rect_t bounds = paint_cell_bounds(metrics, levels->height, (int)column, (int)row);
    size_t width = (size_t)bounds.size.width;
    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)width, (int)bounds.size.height);
    uint32_t *pixels = (uint32_t *)cairo_image_surface_get_data(image);
    size_t stride = (size_t)cairo_image_surface_get_stride(image) / sizeof *pixels;

    for (size_t y = 0; pixels && y < levels->height; y++) {
        uint32_t *line = pixels + y * metrics->pitch_y * stride;
        for (size_t x = 0; x < CGRAM_CELL_WIDTH; x++) {
            uint32_t color = paint_dot_color(colors, levels->of_dot[row][column][y][x]);
            for (size_t i = 0; i < metrics->dot_width; i++)
                line[x * metrics->pitch_x + i] = 0xff000000 | color;
        }
        for (size_t i = 1; i < metrics->dot_height; i++)
            memcpy(line + i * stride, line, width * sizeof *line);
    }
    cairo_surface_mark_dirty(image);
    cairo_set_source_surface(cr, image, bounds.origin.x, bounds.origin.y);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_surface_destroy(image);
}

void paint_glass(cairo_t *cr, const struct cgram_dots *dots, const struct cgram_colors *colors,
                 const struct cgram_metrics *metrics, double corner_radius)
{
    struct dot_levels levels = {0};

    dot_levels_update(&levels, dots, NULL, 0);
    paint_rounded_path(cr, 0, 0, metrics->width, metrics->height, corner_radius);
    paint_set_color(cr, colors->glass, 1);
    cairo_fill(cr);
    for (unsigned row = 0; row < dots->rows; row++)
        for (unsigned column = 0; column < dots->columns; column++)
            paint_cell(cr, &levels, column, row, colors, metrics);
}

void paint_bitmap_path(cairo_t *cr, const struct cgram_bitmap *bitmap, int x, int y, int pitch)
{
    int size = pitch > 3 ? pitch - 1 : pitch;

    for (int row = 0; row < CGRAM_MAX_CELL_HEIGHT; row++)
        for (int dot = 0; dot < CGRAM_CELL_WIDTH; dot++)
            if (bitmap->rows[row] >> (CGRAM_CELL_WIDTH - 1 - dot) & 1)
                cairo_rectangle(cr, x + dot * pitch, y + row * pitch, size, size);
}

void paint_set_foreground(cairo_t *cr, GtkWidget *widget, double alpha)
{
    GdkRGBA color = text_color_of(widget);

    cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha * alpha);
}
