/* Finds the grid from lines of one tone that run right through the picture. */
#include "importers/image/grid_finders.h"

#include <stdlib.h>
#include <string.h>

/* The picture seen along one axis: a line is a column, or else a row. */
struct lines {
    const uint8_t *tones;
    size_t step, along;
    unsigned count, length;
    const uint8_t *mixed; /* nonzero for each line with several tones, or NULL if not worked out */
};

/* The stretches between the ruling, which must all be as wide. */
struct runs {
    unsigned count, width;
    unsigned starts[CGRAM_MAX_CELL_HEIGHT + 1], last;
};

static int line_tone(struct lines lines, unsigned line)
{
    const uint8_t *first = lines.tones + line * lines.step;

    if (lines.mixed)
        return lines.mixed[line] ? NO_TONE : *first;
    for (unsigned i = 1; i < lines.length; i++)
        if (first[i * lines.along] != *first)
            return NO_TONE;
    return *first;
}

/* Goes row by row, which is far quicker than down each column. */
static void mark_mixed_columns(struct lines x, uint8_t *mixed)
{
    for (unsigned y = 1; y < x.length; y++) {
        const uint8_t *row = x.tones + y * x.along;

        if (memcmp(row, row - x.along, x.count) != 0)
            for (unsigned column = 0; column < x.count; column++)
                mixed[column] |= row[column] ^ x.tones[column];
    }
}

static bool find_runs(struct lines lines, int gap_tone, struct runs *runs)
{
    *runs = (struct runs){0};
    for (unsigned line = 0; line < lines.count; line++) {
        unsigned start = line;

        while (line < lines.count && line_tone(lines, line) != gap_tone)
            line++;
        if (line == start)
            continue;
        if (runs->count && line - start != runs->width)
            return false;
        if (runs->count <= CGRAM_MAX_CELL_HEIGHT)
            runs->starts[runs->count] = start;
        runs->width = line - start;
        runs->last = start;
        runs->count++;
    }
    return runs->count > 0;
}

static bool runs_are_dots(const struct runs *runs, unsigned dots, struct axis *axis)
{
    if (runs->count % dots)
        return false;

    unsigned pitch = runs->starts[1] - runs->starts[0], cells = runs->count / dots;
    unsigned cell_pitch = cells > 1 ? runs->starts[dots] - runs->starts[0] : dots * pitch;

    *axis = (struct axis){runs->starts[0] + runs->width / 2.0, pitch, cell_pitch, cells, dots};
    return runs->last == runs->starts[0] + (cells - 1) * cell_pitch + (dots - 1) * pitch;
}

static bool runs_are_cells(const struct runs *runs, unsigned dots, struct axis *axis)
{
    unsigned cell_pitch = runs->count > 1 ? runs->starts[1] - runs->starts[0] : runs->width;
    double pitch = (double)runs->width / dots;

    *axis = (struct axis){runs->starts[0] + pitch / 2, pitch, cell_pitch, runs->count, dots};
    return runs->width % dots == 0 &&
           runs->last == runs->starts[0] + (runs->count - 1) * cell_pitch;
}

/* Where blank dots have the ruling's tone, a blank row of all the glyphs would pass for ruling. */
static bool shows_in_a_cell(struct lines x, const struct runs *across, const struct runs *down,
                            int gap_tone)
{
    for (unsigned row = 0; row < down->width; row++)
        for (unsigned column = 0; column < across->width; column++)
            if (x.tones[(down->starts[0] + row) * x.along + across->starts[0] + column] == gap_tone)
                return true;
    return false;
}

static bool has_three_tones(struct lines x, int gap_tone)
{
    int other = NO_TONE;

    for (unsigned row = 0; row < x.length; row++)
        for (unsigned column = 0; column < x.count; column++) {
            int tone = x.tones[row * x.along + column];

            if (tone != gap_tone && other != NO_TONE && tone != other)
                return true;
            other = tone == gap_tone ? other : tone;
        }
    return false;
}

static bool try_ruling(struct lines x, struct lines y, int gap_tone, struct grid *grid)
{
    static const unsigned heights[] = {8, 11, 7, 10};
    struct runs across, down;

    if (!find_runs(x, gap_tone, &across) || !find_runs(y, gap_tone, &down) ||
        (across.count == 1 && down.count == 1))
        return false;
    *grid = (struct grid){.gap_tone = gap_tone};
    for (size_t i = 0; i < sizeof heights / sizeof heights[0]; i++) {
        if (4 * down.width <= 5 * across.width + 4 &&
            runs_are_dots(&across, CGRAM_CELL_WIDTH, &grid->x) &&
            runs_are_dots(&down, heights[i], &grid->y) &&
            (across.width > 1 || has_three_tones(x, gap_tone)))
            return true;
        if (runs_are_cells(&across, CGRAM_CELL_WIDTH, &grid->x) &&
            runs_are_cells(&down, heights[i], &grid->y) && grid->y.pitch >= grid->x.pitch &&
            grid->y.pitch <= 1.25 * grid->x.pitch && has_three_tones(x, gap_tone) &&
            !shows_in_a_cell(x, &across, &down, gap_tone))
            return true;
    }
    return false;
}

static struct lines columns_of(const struct picture *picture, unsigned inset)
{
    return (struct lines){picture->tones + (size_t)inset * (picture->width + 1),
                          1,
                          picture->width,
                          picture->width - 2 * inset,
                          picture->height - 2 * inset,
                          NULL};
}

static struct lines rows_of(const struct picture *picture, unsigned inset)
{
    struct lines x = columns_of(picture, inset);

    return (struct lines){x.tones, x.along, x.step, x.length, x.count, NULL};
}

/* A module's bezel is every ring of one tone around the picture, except those of the innermost
 * tone. */
static unsigned find_bezel_width(const struct picture *picture)
{
    unsigned bezel = 0;
    int outer = NO_TONE;

    for (unsigned inset = 0;
         2 * inset + CGRAM_CELL_WIDTH < picture->width && 2 * inset + 7 < picture->height;
         inset++) {
        struct lines x = columns_of(picture, inset), y = rows_of(picture, inset);
        int corner = *x.tones;

        if (line_tone(x, 0) != corner || line_tone(x, x.count - 1) != corner ||
            line_tone(y, 0) != corner || line_tone(y, y.count - 1) != corner)
            break;
        bezel = corner == outer ? bezel : inset;
        outer = corner;
    }
    return bezel;
}

static bool try_each_tone(struct lines x, struct lines y, struct grid *grid)
{
    bool tried[WHITE + 1] = {false};

    for (unsigned line = 0, tries = 0; line < x.count + y.count && tries < 4; line++) {
        int tone = line < x.count ? line_tone(x, line) : line_tone(y, line - x.count);

        if (tone == NO_TONE || tried[tone])
            continue;
        tried[tone] = true;
        tries++;
        if (try_ruling(x, y, tone, grid))
            return true;
    }
    return false;
}

bool grid_find_ruled(const struct picture *picture, struct grid *grid, bool *found)
{
    unsigned bezel = find_bezel_width(picture);
    struct lines x = columns_of(picture, bezel);
    uint8_t *mixed = calloc(x.count, 1);

    if (!mixed)
        return false;
    mark_mixed_columns(x, mixed);
    x.mixed = mixed;
    *found = try_each_tone(x, rows_of(picture, bezel), grid);
    if (*found) {
        grid->x.first += bezel;
        grid->y.first += bezel;
    }
    free(mixed);
    return true;
}
