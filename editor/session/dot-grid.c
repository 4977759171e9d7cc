#include "dot-grid.h"

#include "area.h"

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

void glyph_frame_dots(const struct cgram_glyph *glyph, unsigned frame, struct cgram_dots *dots)
{
    dots->columns = cgram_glyph_columns(glyph);
    dots->rows = cgram_glyph_rows(glyph);
    dots->cell = cgram_glyph_cell(glyph);
    for (unsigned row = 0; row < dots->rows; row++)
        for (unsigned column = 0; column < dots->columns; column++)
            dots->cells[row][column] = cgram_glyph_bitmap(glyph, frame, column, row);
}

static struct area bounds_of(const struct dot_grid *grid)
{
    return (struct area){0, 0, grid->width, grid->height};
}

void dot_grid_read(struct dot_grid *grid, const struct cgram_glyph *glyph, unsigned frame,
                   struct area area)
{
    grid->width = area.width;
    grid->height = area.height;
    for (int y = 0; y < area.height; y++)
        for (int x = 0; x < area.width; x++)
            grid->dots[y][x] =
                cgram_glyph_dot(glyph, frame, (unsigned)(area.x + x), (unsigned)(area.y + y));
}

bool dot_grid_write(const struct dot_grid *grid, struct cgram_glyph *glyph, unsigned frame)
{
    bool changed = false;

    for (unsigned y = 0; y < (unsigned)grid->height; y++) {
        for (unsigned x = 0; x < (unsigned)grid->width; x++) {
            changed |= cgram_glyph_dot(glyph, frame, x, y) != grid->dots[y][x];
            cgram_glyph_set_dot(glyph, frame, x, y, grid->dots[y][x]);
        }
    }
    return changed;
}

bool dot_grid_dot(const struct dot_grid *grid, int x, int y)
{
    return area_contains(bounds_of(grid), x, y) && grid->dots[y][x];
}

static void set_dot(struct dot_grid *grid, int x, int y, bool lit)
{
    if (area_contains(bounds_of(grid), x, y))
        grid->dots[y][x] = lit;
}

/* `part` of `whole` of the way from one number to the other, to the nearest. */
static int between(int from, int to, int part, int whole)
{
    int distance = (2 * ABS(to - from) * part + whole) / (2 * whole);

    return to < from ? from - distance : from + distance;
}

void dot_grid_line(struct dot_grid *grid, int from_x, int from_y, int to_x, int to_y, bool lit)
{
    int steps = MAX(1, MAX(ABS(to_x - from_x), ABS(to_y - from_y)));

    for (int i = 0; i <= steps; i++)
        set_dot(grid, between(from_x, to_x, i, steps), between(from_y, to_y, i, steps), lit);
}

void dot_grid_box(struct dot_grid *grid, struct area area, bool lit)
{
    area = area_overlap(area, bounds_of(grid));
    for (int y = area.y; y < area.y + area.height; y++)
        for (int x = area.x; x < area.x + area.width; x++)
            grid->dots[y][x] = lit;
}

void dot_grid_outline(struct dot_grid *grid, struct area area, bool lit)
{
    dot_grid_box(grid, (struct area){area.x, area.y, area.width, 1}, lit);
    dot_grid_box(grid, (struct area){area.x, area.y + area.height - 1, area.width, 1}, lit);
    dot_grid_box(grid, (struct area){area.x, area.y, 1, area.height}, lit);
    dot_grid_box(grid, (struct area){area.x + area.width - 1, area.y, 1, area.height}, lit);
}

void dot_grid_flood(struct dot_grid *grid, int x, int y, bool lit)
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
        if (!area_contains(bounds_of(grid), at.x, at.y) || grid->dots[at.y][at.x] == lit)
            continue;
        grid->dots[at.y][at.x] = lit;
        g_array_append_vals(waiting, around, G_N_ELEMENTS(around));
    }
}

void dot_grid_overlay(struct dot_grid *grid, const struct dot_grid *top, int x, int y)
{
    for (int row = 0; row < top->height; row++)
        for (int column = 0; column < top->width; column++)
            set_dot(grid, x + column, y + row, top->dots[row][column]);
}

static int source_of(int at, int size, bool mirror, int moved)
{
    return ((mirror ? size - 1 - at : at) - moved % size + size) % size;
}

static void rearrange(struct dot_grid *grid, bool mirror_x, bool mirror_y, int right, int down)
{
    struct dot_grid before = *grid;

    for (int y = 0; y < grid->height; y++)
        for (int x = 0; x < grid->width; x++)
            grid->dots[y][x] = before.dots[source_of(y, grid->height, mirror_y, down)]
                                          [source_of(x, grid->width, mirror_x, right)];
}

void dot_grid_rotate(struct dot_grid *grid, int right, int down)
{
    rearrange(grid, false, false, right, down);
}

void dot_grid_flip_across(struct dot_grid *grid)
{
    rearrange(grid, true, false, 0, 0);
}

void dot_grid_flip_down(struct dot_grid *grid)
{
    rearrange(grid, false, true, 0, 0);
}

void dot_grid_invert(struct dot_grid *grid)
{
    for (int y = 0; y < grid->height; y++)
        for (int x = 0; x < grid->width; x++)
            grid->dots[y][x] = !grid->dots[y][x];
}

void dot_grid_clear(struct dot_grid *grid)
{
    dot_grid_box(grid, bounds_of(grid), false);
}
