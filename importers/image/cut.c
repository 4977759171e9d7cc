#include "importers/image/cut.h"
#include "importers/image/fit.h"
#include "importers/image/sampling.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool fits_a_panel(const struct grid *grid)
{
    return grid->x.cells <= CGRAM_MAX_COLUMNS && grid->y.cells <= CGRAM_MAX_ROWS;
}

static bool has_gaps(const struct grid *grid)
{
    return grid->x.cell_pitch > grid->x.dots * grid->x.pitch ||
           grid->y.cell_pitch > grid->y.dots * grid->y.pitch;
}

/* Equal tiles share a slot, and a blank one is the ROM's space. */
static unsigned count_tiles(const struct sampling *sampling)
{
    struct cgram_bitmap tiles[CGRAM_MAX_COLUMNS * CGRAM_MAX_ROWS + 1] = {0};
    unsigned count = 1;

    for (size_t cell = 0; cell < sampling->cells; cell++) {
        unsigned same = 0;

        tiles[count] = sampling_bitmap(sampling, cell);
        while (!cgram_bitmap_equal(&tiles[same], &tiles[count]))
            same++;
        count += same == count;
    }
    return count - 1;
}

static bool make_sprite(const struct sampling *sampling, const char *stem)
{
    struct import *job = sampling->job;
    unsigned columns = sampling->grid.x.cells, rows = sampling->grid.y.cells;

    if (!fits_a_panel(&sampling->grid))
        return cgram_error(job->report, import_place(sampling->job, 0, 0),
                           "the picture covers %ux%u cells, but the largest panel has 40x4; "
                           "--fit 4x2 scales it to that many cells; for a scaled drawing give "
                           "--dot-size, and for a sheet --gap and --cut glyphs",
                           columns, rows);

    struct cgram_bitmap bitmap = sampling_bitmap(sampling, 0);
    struct cgram_glyph *glyph =
        import_add(job, &(struct found_glyph){stem, import_place(sampling->job, 0, 0), bitmap.rows,
                                              sampling->grid.y.dots, CGRAM_NO_SLOT, false});
    unsigned tiles = count_tiles(sampling), slots = cgram_cell_slots(import_cell(job));

    if (!glyph || !cgram_glyph_resize(glyph, columns, rows, job->report) ||
        !import_make_room(job, columns, rows))
        return false;
    for (unsigned cell = 1; cell < sampling->cells; cell++) {
        bitmap = sampling_bitmap(sampling, cell);
        cgram_glyph_set_bitmap(glyph, 0, cell % columns, cell / columns, &bitmap);
    }
    if (sampling->cells == 1)
        return true;
    (tiles > slots ? cgram_warning : cgram_note)(
        job->report, import_place(sampling->job, 0, 0),
        "read as a sprite of %ux%u cells, whose different tiles take up to %u of the %u slots; "
        "--cut glyphs makes a glyph of each cell",
        columns, rows, tiles, slots);
    return true;
}

/* `count` of its cells became glyphs. */
static void describe_sheet(const struct sampling *sampling, size_t count)
{
    struct import *job = sampling->job;
    const struct grid *grid = &sampling->grid;
    struct cgram_place place = import_place(job, 0, 0);

    if ((size_t)grid->x.cells * grid->y.cells > 1)
        cgram_note(
            job->report, place,
            "read as a sheet of %ux%u cells, each 5x%u dots and %.0fx%.0f pixels from the next%s",
            grid->x.cells, grid->y.cells, grid->y.dots, grid->x.cell_pitch, grid->y.cell_pitch,
            count < sampling->cells ? ", without the blank ones at its end" : "");
    if (job->options->cut || job->options->gap || grid->y.cells == 1 || has_gaps(grid))
        return;
    if (fits_a_panel(grid))
        cgram_note(job->report, place, "if it is one picture, give --cut sprite");
    else
        cgram_warning(
            job->report, place,
            "the cells have no gaps, so this may be one picture; if it is, --fit 4x2 scales it to "
            "that many cells; if it is a sheet of glyphs, give --cut glyphs");
}

static bool make_glyphs(const struct sampling *sampling, const char *stem)
{
    const struct grid *grid = &sampling->grid;
    const char *names = sampling->names;
    size_t count = sampling->cells;
    struct cgram_bitmap bitmap;

    while (!names && count > 1 &&
           (bitmap = sampling_bitmap(sampling, count - 1), cgram_bitmap_blank(&bitmap)))
        count--;
    for (size_t cell = 0; cell < count && !(names && !*names); cell++) {
        char name[CGRAM_MAX_NAME_BYTES + 32];
        size_t size = names ? strcspn(names, " ") : 0;

        if (names)
            snprintf(name, sizeof name, "%.*s", (int)size, names);
        else if (count > 1)
            snprintf(name, sizeof name, "%s_%zu", stem, cell);
        names = names ? names + size + (names[size] == ' ') : NULL;
        bitmap = sampling_bitmap(sampling, cell);
        if (!import_add(sampling->job,
                        &(struct found_glyph){names || count > 1 ? name : stem,
                                              import_place(sampling->job, 0, 0), bitmap.rows,
                                              grid->y.dots, CGRAM_NO_SLOT, false}))
            return false;
    }
    if (!names && !sampling->job->options->fit)
        describe_sheet(sampling, count);
    return true;
}

/* Cells without gaps are one sprite if they have several rows and the display could show them. */
static bool is_sprite(const struct sampling *sampling)
{
    const struct grid *grid = &sampling->grid;
    const char *cut = sampling->job->options->cut;

    if (cut)
        return strcasecmp(cut, "sprite") == 0;
    if (sampling->job->options->fit)
        return true;
    if (sampling->cells == 1 || grid->gap_tone != NO_TONE || sampling->names ||
        sampling->job->options->gap)
        return false;
    if (grid->is_logo || !fits_a_panel(grid) || grid->y.dots != 8)
        return grid->is_logo;
    return count_tiles(sampling) <= CGRAM_MAX_SLOTS && grid->y.cells > 1;
}

static bool name_after_file(struct import *job, struct cgram_name *name)
{
    struct cgram_buffer stem = {0};

    cgram_file_stem(*job->name == '<' ? "image" : job->name, &stem);
    *name = cgram_document_unused_name(job->document, CGRAM_GLYPH, cgram_buffer_text(&stem));

    bool failed = stem.failed;

    cgram_buffer_release(&stem);
    return !failed || cgram_out_of_memory(job->report);
}

static bool find_grid(struct sampling *sampling, struct grid_options given)
{
    bool user_gave_grid = given.dot_size || given.gap_x >= 0;
    bool found =
        !user_gave_grid && grid_find_noted(sampling->picture, &sampling->grid, &sampling->names);

    if (!found && !user_gave_grid && !grid_find_ruled(sampling->picture, &sampling->grid, &found))
        return cgram_out_of_memory(sampling->job->report);
    if (!found && !grid_find_plain(sampling->picture, given, &sampling->grid))
        return cgram_out_of_memory(sampling->job->report);
    sampling->cells = (size_t)sampling->grid.x.cells * sampling->grid.y.cells;
    if (sampling->cells > CGRAM_MAX_GLYPHS)
        return import_too_many(sampling->job, import_place(sampling->job, 0, 0));
    while (sampling->cells > 1 && sampling_is_unused(sampling, sampling->cells - 1))
        sampling->cells--;
    sampling_choose_ink(sampling);
    return true;
}

static bool fit_grid(struct sampling *sampling, struct grid_options given, struct picture *fitted)
{
    if (!picture_fit(sampling->picture, sampling->job, given, fitted, &sampling->grid))
        return false;
    sampling->picture = fitted;
    sampling->cells = (size_t)given.columns * given.rows;
    sampling->threshold = WHITE / 2;
    sampling_apply_threshold(sampling, 0, WHITE);
    return true;
}

bool picture_cut(const struct picture *picture, struct import *job)
{
    struct sampling sampling = {.picture = picture, .job = job};
    struct cgram_name stem;
    struct picture fitted = {0};
    struct grid_options given;
    bool ok = grid_options_read(job, &given) && name_after_file(job, &stem) &&
              (given.columns ? fit_grid(&sampling, given, &fitted) : find_grid(&sampling, given)) &&
              (is_sprite(&sampling) ? make_sprite(&sampling, stem.text)
                                    : make_glyphs(&sampling, stem.text));

    free(fitted.tones);
    return ok;
}
