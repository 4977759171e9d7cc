#include "glass.h"

#include "text-color.h"

struct cgram_metrics glass_fit(const struct cgram_panel *panel, enum cgram_cell cell, int width,
                               int height, unsigned least, unsigned most)
{
    for (unsigned scale = most;; scale--) {
        struct cgram_metrics metrics = cgram_panel_metrics(panel, cell, scale);
        if (scale <= least || ((int)metrics.width <= width && (int)metrics.height <= height))
            return metrics;
    }
}

static double channel(uint32_t color, unsigned shift)
{
    return (color >> shift & 0xff) / 255.0;
}

void glass_set_color(cairo_t *cr, uint32_t color, double alpha)
{
    cairo_set_source_rgba(cr, channel(color, 16), channel(color, 8), channel(color, 0), alpha);
}

void glass_rounded_path(cairo_t *cr, double x, double y, double width, double height, double radius)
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

uint32_t glass_dot_color(const struct cgram_colors *colors, float level)
{
    if (level <= 0 || level >= 1)
        return level <= 0 ? colors->unlit : colors->lit;
    return mix(colors->unlit, colors->lit, level);
}

GdkRGBA glass_rgba(uint32_t color, float alpha)
{
    return (GdkRGBA){(float)channel(color, 16), (float)channel(color, 8), (float)channel(color, 0),
                     alpha};
}

/* Thousands of cairo rectangles take milliseconds; writing their pixels takes next to nothing. */
static void paint_cell(uint32_t *corner, size_t stride, const struct crystal *crystal,
                       const float levels[][CGRAM_CELL_WIDTH], const struct cgram_colors *colors,
                       const struct cgram_metrics *metrics)
{
    for (size_t y = 0; y < crystal->height; y++) {
        uint32_t *line = corner + y * metrics->pitch_y * stride;
        for (size_t x = 0; x < CGRAM_CELL_WIDTH; x++) {
            uint32_t color = glass_dot_color(colors, levels[y][x]);
            for (size_t i = 0; i < metrics->dot_width; i++)
                line[x * metrics->pitch_x + i] = 0xff000000 | color;
        }
        for (size_t i = 1; i < metrics->dot_height; i++)
            memcpy(line + i * stride, line,
                   ((CGRAM_CELL_WIDTH - 1) * metrics->pitch_x + metrics->dot_width) * sizeof *line);
    }
}

void glass_paint_dots(cairo_t *cr, const struct crystal *crystal, const struct cgram_colors *colors,
                      const struct cgram_metrics *metrics)
{
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)(crystal->columns * metrics->cell_pitch_x),
        (int)(crystal->rows * metrics->cell_pitch_y));
    uint32_t *pixels = (uint32_t *)cairo_image_surface_get_data(image);
    size_t stride = (size_t)cairo_image_surface_get_stride(image) / sizeof *pixels;

    for (size_t row = 0; pixels && row < crystal->rows; row++)
        for (size_t column = 0; column < crystal->columns; column++)
            paint_cell(pixels + row * metrics->cell_pitch_y * stride +
                           column * metrics->cell_pitch_x,
                       stride, crystal, crystal->levels[row][column], colors, metrics);
    cairo_surface_mark_dirty(image);
    cairo_set_source_surface(cr, image, 0, 0);
    cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_NEAREST);
    cairo_paint(cr);
    cairo_surface_destroy(image);
}

void glass_bitmap_path(cairo_t *cr, const struct cgram_bitmap *bitmap, int x, int y, int pitch)
{
    int size = pitch > 3 ? pitch - 1 : pitch;

    for (int row = 0; row < CGRAM_MAX_CELL_HEIGHT; row++)
        for (int dot = 0; dot < CGRAM_CELL_WIDTH; dot++)
            if (bitmap->rows[row] >> (CGRAM_CELL_WIDTH - 1 - dot) & 1)
                cairo_rectangle(cr, x + dot * pitch, y + row * pitch, size, size);
}

void glass_set_foreground(cairo_t *cr, GtkWidget *widget, double alpha)
{
    GdkRGBA color = text_color_of(widget);

    cairo_set_source_rgba(cr, color.red, color.green, color.blue, color.alpha * alpha);
}
