#include "raster.h"

#include <glib.h>

struct area glyph_area(const struct cgram_glyph *glyph)
{
    return (struct area){
        .width = (int)cgram_glyph_columns(glyph) * CGRAM_CELL_WIDTH,
        .height = (int)(cgram_glyph_rows(glyph) * cgram_cell_height(cgram_glyph_cell(glyph))),
    };
}

bool glyph_has_dots_outside(const struct cgram_glyph *glyph, struct area area)
{
    struct area all = glyph_area(glyph);

    for (unsigned frame = 0; frame < cgram_glyph_frames(glyph); frame++)
        for (int y = 0; y < all.height; y++)
            for (int x = 0; x < all.width; x++)
                if (!area_contains(area, x, y) &&
                    cgram_glyph_dot(glyph, frame, (unsigned)x, (unsigned)y))
                    return true;
    return false;
}

static struct area bounds_of(const struct raster *raster)
{
    return (struct area){0, 0, raster->width, raster->height};
}

void raster_read(struct raster *raster, const struct cgram_glyph *glyph, unsigned frame,
                 struct area area)
{
    raster->width = area.width;
    raster->height = area.height;
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++)
            raster->dots[y][x] =
                cgram_glyph_dot(glyph, frame, (unsigned)(area.x + x), (unsigned)(area.y + y));
}

bool raster_write(const struct raster *raster, struct cgram_glyph *glyph, unsigned frame)
{
    bool changed = false;

    for (unsigned y = 0; y < (unsigned)raster->height; y++) {
        for (unsigned x = 0; x < (unsigned)raster->width; x++) {
            changed |= cgram_glyph_dot(glyph, frame, x, y) != raster->dots[y][x];
            cgram_glyph_set_dot(glyph, frame, x, y, raster->dots[y][x]);
        }
    }
    return changed;
}

bool raster_dot(const struct raster *raster, int x, int y)
{
    return area_contains(bounds_of(raster), x, y) && raster->dots[y][x];
}

static void set_dot(struct raster *raster, int x, int y, bool lit)
{
    if (area_contains(bounds_of(raster), x, y))
        raster->dots[y][x] = lit;
}

/* `part` of `whole` of the way from one number to the other, to the nearest. */
static int between(int from, int to, int part, int whole)
{
    int distance = (2 * ABS(to - from) * part + whole) / (2 * whole);

    return to < from ? from - distance : from + distance;
}

void raster_line(struct raster *raster, int from_x, int from_y, int to_x, int to_y, bool lit)
{
    int steps = MAX(1, MAX(ABS(to_x - from_x), ABS(to_y - from_y)));

    for (int i = 0; i <= steps; i++)
        set_dot(raster, between(from_x, to_x, i, steps), between(from_y, to_y, i, steps), lit);
}

void raster_box(struct raster *raster, struct area area, bool lit)
{
    area = area_overlap(area, bounds_of(raster));
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            raster->dots[y][x] = lit;
}

void raster_outline(struct raster *raster, struct area area, bool lit)
{
    raster_box(raster, (struct area){area.x, area.y, area.width, 1}, lit);
    raster_box(raster, (struct area){area.x, area.y + area.height - 1, area.width, 1}, lit);
    raster_box(raster, (struct area){area.x, area.y, 1, area.height}, lit);
    raster_box(raster, (struct area){area.x + area.width - 1, area.y, 1, area.height}, lit);
}

void raster_flood(struct raster *raster, int x, int y, bool lit)
{
    struct point {
        int x, y;
    } start = {x, y};
    g_autoptr(GArray) waiting = g_array_new(FALSE, FALSE, sizeof start);

    g_array_append_val(waiting, start);
    for (unsigned i = 0; i < waiting->len; i++) {
        struct point at = g_array_index(waiting, struct point, i);
        struct point around[] = {
            {at.x - 1, at.y}, {at.x + 1, at.y}, {at.x, at.y - 1}, {at.x, at.y + 1}};
        if (!area_contains(bounds_of(raster), at.x, at.y) || raster->dots[at.y][at.x] == lit)
            continue;
        raster->dots[at.y][at.x] = lit;
        g_array_append_vals(waiting, around, G_N_ELEMENTS(around));
    }
}

void raster_overlay(struct raster *raster, const struct raster *top, int x, int y)
{
    for (int row = 0; row < top->height; row++)
        for (int column = 0; column < top->width; column++)
            set_dot(raster, x + column, y + row, top->dots[row][column]);
}

static int source_of(int at, int size, bool mirror, int moved)
{
    return ((mirror ? size - 1 - at : at) - moved % size + size) % size;
}

static void rearrange(struct raster *raster, bool mirror_x, bool mirror_y, int right, int down)
{
    struct raster before = *raster;

    for (int y = 0; y < raster->height; y++)
        for (int x = 0; x < raster->width; x++)
            raster->dots[y][x] = before.dots[source_of(y, raster->height, mirror_y, down)]
                                            [source_of(x, raster->width, mirror_x, right)];
}

void raster_rotate(struct raster *raster, int right, int down)
{
    rearrange(raster, false, false, right, down);
}

void raster_flip_across(struct raster *raster)
{
    rearrange(raster, true, false, 0, 0);
}

void raster_flip_down(struct raster *raster)
{
    rearrange(raster, false, true, 0, 0);
}

void raster_invert(struct raster *raster)
{
    for (int y = 0; y < raster->height; y++)
        for (int x = 0; x < raster->width; x++)
            raster->dots[y][x] = !raster->dots[y][x];
}

void raster_clear(struct raster *raster)
{
    raster_box(raster, bounds_of(raster), false);
}
