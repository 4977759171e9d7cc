/* Finds the grid of a picture in two tones, from its size and from where its tones change. */
#include "importers/image/grid_finders.h"

#include <stdlib.h>

#define MAX_GAP_DOTS 5
#define MAX_FRAMED_ZOOM 64
#define HAS_DARK 1
#define HAS_LIGHT 2
#define IS_EDGE 4

/* What each column holds, or each row. */
struct profile {
    uint8_t *lines;
    unsigned size;
    unsigned *edges, edge_count; /* the lines that differ from the one before */
};

/* One way to divide an axis into cells of `dots` dots. The rest are in pixels: the size of a dot,
 * the gap between cells, and the margins before the first cell and after the last. */
struct division {
    unsigned zoom, dots, gap, lead, trail;
};

struct search {
    const struct picture *picture;
    struct profile x, y;
    struct grid_options given;
    struct tone_range tones;
    unsigned best; /* the score of the best grid so far, or 0 */
    struct grid *grid;
};

static int middle_tone(const struct search *search)
{
    return (search->tones.darkest + search->tones.lightest) / 2;
}

static bool is_light(const struct search *search, unsigned x, unsigned y)
{
    return search->picture->tones[(size_t)y * search->picture->width + x] > middle_tone(search);
}

static bool list_edges(struct profile *profile)
{
    unsigned count = 0;

    for (unsigned line = 0; line < profile->size; line++)
        count += (profile->lines[line] & IS_EDGE) != 0;
    profile->edges = calloc(count + 1, sizeof *profile->edges);
    for (unsigned line = 0; profile->edges && line < profile->size; line++)
        if (profile->lines[line] & IS_EDGE)
            profile->edges[profile->edge_count++] = line;
    return profile->edges != NULL;
}

static void measure_row(struct search *search, unsigned y)
{
    unsigned width = search->picture->width;
    const uint8_t *row = search->picture->tones + (size_t)y * width, *above = y ? row - width : row;
    uint8_t *columns = search->x.lines;
    int middle = middle_tone(search);
    bool left = row[0] > middle;
    unsigned holds = 0;

    for (unsigned x = 0; x < width; x++) {
        bool light = row[x] > middle;
        unsigned has = light ? HAS_LIGHT : HAS_DARK;

        columns[x] |= (uint8_t)(has | (light != left ? IS_EDGE : 0));
        holds |= has | (light != (above[x] > middle) ? IS_EDGE : 0);
        left = light;
    }
    search->y.lines[y] = (uint8_t)holds;
}

static bool measure(struct search *search)
{
    const struct picture *picture = search->picture;

    search->x = (struct profile){.lines = calloc(picture->width, 1), .size = picture->width};
    search->y = (struct profile){.lines = calloc(picture->height, 1), .size = picture->height};
    if (!search->x.lines || !search->y.lines)
        return false;
    for (unsigned y = 0; y < picture->height; y++)
        measure_row(search, y);
    return list_edges(&search->x) && list_edges(&search->y);
}

static unsigned period_of(struct division division)
{
    return division.dots * division.zoom + division.gap;
}

/* The cells that the division gives, or 0 if it does not fit. Adds HAS_DARK or HAS_LIGHT to
 * `gap_shades` for what the gaps hold. They must not hold both.
 */
static unsigned count_cells(const struct profile *profile, struct division division,
                            unsigned *gap_shades)
{
    unsigned period = period_of(division), cell = period - division.gap;
    unsigned ends = division.lead + division.trail;

    if (profile->size < ends + cell || (profile->size - ends - cell) % period)
        return 0;

    unsigned cells = (profile->size - ends - cell) / period + 1;

    for (unsigned i = 0; i < profile->edge_count; i++) {
        unsigned edge = profile->edges[i], within = (edge - division.lead) % period;

        if (edge < division.lead || edge > profile->size - division.trail || within > cell ||
            within % division.zoom)
            return 0;
    }
    /* No edge lies inside a gap, so its first line stands for it. */
    *gap_shades |= (division.lead ? profile->lines[0] : 0U) |
                   (division.trail ? profile->lines[profile->size - 1] : 0U);
    for (unsigned i = 1; division.gap && i < cells && (~*gap_shades & (HAS_DARK | HAS_LIGHT)); i++)
        *gap_shades |= profile->lines[division.lead + i * period - 1];
    *gap_shades &= HAS_DARK | HAS_LIGHT;
    return *gap_shades == (HAS_DARK | HAS_LIGHT) || (cells == 1 && division.gap && !ends) ? 0
                                                                                          : cells;
}

static struct axis axis_of(struct division division, unsigned cells)
{
    return (struct axis){division.lead + division.zoom / 2.0, division.zoom, period_of(division),
                         cells, division.dots};
}

static bool has_given_gap(struct division division, unsigned cells, int gap)
{
    return gap < 0 || cells == 1 || division.gap == (unsigned)gap * division.zoom;
}

static bool cursor_rows_are_plain(const struct profile *profile, struct division y, unsigned rows)
{
    unsigned tones = 0;

    for (unsigned row = 0; row < rows; row++)
        tones |= profile->lines[y.lead + row * period_of(y) + y.dots * y.zoom - 1];
    return (~tones & (HAS_DARK | HAS_LIGHT)) != 0;
}

/* Of the grids that fit, the one with most gaps is the least likely to fit by chance. */
static void consider(struct search *search, struct division x, unsigned columns,
                     unsigned gap_shades, struct division y)
{
    unsigned rows = count_cells(&search->y, y, &gap_shades);
    unsigned gaps = (x.gap ? columns - 1 : 0) + (y.gap ? rows - 1 : 0) + (x.trail > 0);
    bool plain = cursor_rows_are_plain(&search->y, y, rows);
    unsigned score = 1 + 2 * gaps + (x.gap == y.gap) + (plain ? 2 * rows : 0);

    /* A logo may have any height. So several rows of cells that are not 8 dots high need more
     * evidence: gaps, or blank cursor rows. */
    if (y.dots != 8 && y.dots != search->given.cell_height && rows > 1 && !y.gap &&
        !(plain && y.dots == CGRAM_MAX_CELL_HEIGHT))
        return;

    if (!rows || score <= search->best || !has_given_gap(x, columns, search->given.gap_x) ||
        !has_given_gap(y, rows, search->given.gap_y))
        return;
    search->best = score;
    *search->grid = (struct grid){
        .x = axis_of(x, columns),
        .y = axis_of(y, rows),
        .gap_tone = !gap_shades              ? NO_TONE
                    : gap_shades == HAS_DARK ? search->tones.darkest
                                             : search->tones.lightest,
    };
}

/* A margin goes all round, but the gap after the last cell may be on the right alone. */
static void try_across(struct search *search, struct division x, unsigned height)
{
    unsigned gap_shades = 0, columns = count_cells(&search->x, x, &gap_shades);

    for (unsigned gap = 0; columns && gap <= MAX_GAP_DOTS * x.zoom; gap++) {
        if (gap % x.zoom && gap != x.gap && columns > 1)
            continue;
        consider(search, x, columns, gap_shades,
                 (struct division){x.zoom, height, gap, x.lead, x.lead});
        if (x.trail > x.lead && gap == x.gap)
            consider(search, x, columns, gap_shades,
                     (struct division){x.zoom, height, gap, 0, gap});
    }
}

static void try_zoom(struct search *search, unsigned zoom, unsigned height)
{
    /* A gap as wide as a cell would make blank glyphs of a sheet vanish. */
    unsigned widest = MAX_GAP_DOTS * zoom - 1, before = search->best;

    for (unsigned gap = 0; gap <= widest; gap++) {
        try_across(search, (struct division){zoom, CGRAM_CELL_WIDTH, gap, 0, 0}, height);
        if (gap && gap % zoom == 0)
            try_across(search, (struct division){zoom, CGRAM_CELL_WIDTH, gap, 0, gap}, height);
        if (gap)
            try_across(search, (struct division){zoom, CGRAM_CELL_WIDTH, gap, gap, gap}, height);
    }
    if (search->best > before)
        return;
    for (unsigned margin = 1; zoom <= MAX_FRAMED_ZOOM && margin <= widest; margin++)
        for (unsigned gap = 0; gap <= widest; gap += zoom)
            try_across(search, (struct division){zoom, CGRAM_CELL_WIDTH, gap, margin, margin},
                       height);
}

/* One glyph that fills the picture, however it was scaled, blurred or ruled. */
static bool is_one_drawing(const struct search *search, unsigned height)
{
    double across = (double)search->x.size / CGRAM_CELL_WIDTH,
           down = (double)search->y.size / height;
    bool tones[2] = {false, false};

    /* On the glass a dot is taller than it is wide, and some draw it so. */
    if (across < 4 || down < 0.95 * across || down > 1.22 * across)
        return false;
    for (unsigned row = 0; row < height; row++)
        for (unsigned column = 0; column < CGRAM_CELL_WIDTH; column++) {
            bool light = is_light(search, (unsigned)((column + 0.5) * across),
                                  (unsigned)((row + 0.5) * down));

            tones[light] = true;
            for (unsigned y = (unsigned)((row + 0.3) * down); y < (row + 0.7) * down; y++)
                for (unsigned x = (unsigned)((column + 0.3) * across); x < (column + 0.7) * across;
                     x++)
                    if (is_light(search, x, y) != light)
                        return false;
        }
    *search->grid = (struct grid){
        .x = {across / 2, across, search->x.size, 1, CGRAM_CELL_WIDTH},
        .y = {down / 2, down, search->y.size, 1, height},
        .gap_tone = NO_TONE,
    };
    return tones[0] && tones[1];
}

static unsigned common_divisor(const struct profile *profile, unsigned divisor)
{
    for (unsigned i = 0; i <= profile->edge_count && divisor != 1; i++)
        for (unsigned other = i ? profile->edges[i - 1] : profile->size; other;) {
            unsigned rest = divisor % other;

            divisor = other;
            other = rest;
        }
    return divisor;
}

static struct axis cover(const struct profile *profile, struct division division)
{
    return axis_of(division, (profile->size + period_of(division) - 1) / period_of(division));
}

static void take_as_logo(const struct search *search, unsigned zoom)
{
    struct grid_options given = search->given;
    struct division x = {zoom, CGRAM_CELL_WIDTH, given.gap_x > 0 ? (unsigned)given.gap_x * zoom : 0,
                         0, 0};
    struct division y = {zoom, given.cell_height ? given.cell_height : 8,
                         given.gap_y > 0 ? (unsigned)given.gap_y * zoom : 0, 0, 0};

    *search->grid = (struct grid){cover(&search->x, x), cover(&search->y, y), NO_TONE, true};
}

/* Cells without their cursor row are tried only where whole ones do not fit. */
static bool fits_at(struct search *search, unsigned zoom)
{
    for (unsigned missing = 0; missing <= 1 && !search->best; missing++) {
        if (!search->given.cell_height)
            try_zoom(search, zoom, 8 - missing);
        try_zoom(search, zoom, CGRAM_MAX_CELL_HEIGHT - missing);
    }
    return search->best > 0;
}

/* Of the two stretches between three edges, at most one is a gap, so the other holds a whole dot.
 */
static unsigned limit_zoom(const struct profile *profile, unsigned zoom)
{
    for (unsigned i = 2; i < profile->edge_count; i++)
        if (profile->edges[i] - profile->edges[i - 2] < zoom)
            zoom = profile->edges[i] - profile->edges[i - 2];
    return zoom;
}

static void find(struct search *search)
{
    unsigned highest = search->x.size / CGRAM_CELL_WIDTH, lowest = search->given.dot_size;

    if (highest > search->y.size / 7)
        highest = search->y.size / 7;
    if (lowest) {
        highest = lowest;
    } else {
        /* If every edge lies at a multiple of some size, a dot is at least that large. */
        lowest = common_divisor(&search->y, common_divisor(&search->x, 0));
        lowest = lowest && lowest <= highest ? lowest : 1;
    }

    unsigned highest_possible = limit_zoom(&search->x, limit_zoom(&search->y, highest));

    for (unsigned zoom = highest; zoom >= lowest; zoom--) {
        if (zoom == lowest && zoom < highest &&
            (is_one_drawing(search, 8) || is_one_drawing(search, CGRAM_MAX_CELL_HEIGHT) ||
             is_one_drawing(search, 7)))
            return;
        if (zoom <= highest_possible && fits_at(search, zoom))
            return;
    }
    take_as_logo(search, lowest);
}

bool grid_find_plain(const struct picture *picture, struct grid_options given, struct grid *grid)
{
    struct search search = {
        .picture = picture, .given = given, .tones = picture_tone_range(picture), .grid = grid};
    bool ok = measure(&search);

    if (ok)
        find(&search);
    free(search.x.lines);
    free(search.x.edges);
    free(search.y.lines);
    free(search.y.edges);
    return ok;
}
