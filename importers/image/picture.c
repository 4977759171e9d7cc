/* Samples a picture at its grid, works out which tone is lit, and makes glyphs or a sprite. */
#include "importers/image/picture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define MAX_GAP 64
#define PERCENT 100

struct cutting {
    const struct picture *picture;
    struct import *job;
    struct cgram_place place;
    struct grid grid;
    size_t cells;
    const char *names; /* from cgram's own note, or NULL */
    int threshold;     /* tones above it are light */
    bool light_ink;
    struct cgram_name stem;
};

bool picture_start(struct picture *picture, struct import *job, uint64_t width, uint64_t height)
{
    if (!width || !height)
        return cgram_error(job->report, import_place(job, 0, 0), "the image has no pixels");
    if (width > CGRAM_MAX_PIXELS || height > CGRAM_MAX_PIXELS || width * height > CGRAM_MAX_PIXELS)
        return cgram_error(job->report, import_place(job, 0, 0),
                           "the image is %llux%llu pixels, past the limit of 16 megapixels",
                           (unsigned long long)width, (unsigned long long)height);
    picture->width = (unsigned)width;
    picture->height = (unsigned)height;
    picture->tones = calloc(width, height);
    return picture->tones || cgram_out_of_memory(job->report);
}

/* NO_TONE where a logo's last cells reach past the picture. */
static int tone_at(const struct cutting *cutting, size_t cell, unsigned dot)
{
    const struct axis *across = &cutting->grid.x, *down = &cutting->grid.y;
    size_t column = cell % across->cells, row = cell / across->cells;
    unsigned dot_x = dot % CGRAM_CELL_WIDTH, dot_y = dot / CGRAM_CELL_WIDTH;
    double x = across->first + (double)column * across->cell_pitch + dot_x * across->pitch;
    double y = down->first + (double)row * down->cell_pitch + dot_y * down->pitch;

    if (x >= cutting->picture->width || y >= cutting->picture->height)
        return NO_TONE;
    return cutting->picture->tones[(size_t)y * cutting->picture->width + (size_t)x];
}

static unsigned dots_in_cell(const struct cutting *cutting)
{
    return CGRAM_CELL_WIDTH * cutting->grid.y.dots;
}

/* A sheet may leave its last places empty, in the tone of its ruling. */
static bool is_unused(const struct cutting *cutting, size_t cell)
{
    for (unsigned dot = 0; dot < dots_in_cell(cutting); dot++)
        if (tone_at(cutting, cell, dot) != cutting->grid.ground)
            return false;
    return true;
}

static void find_range(const struct cutting *cutting, int *darkest, int *lightest)
{
    *darkest = WHITE;
    *lightest = 0;
    for (size_t cell = 0; cell < cutting->cells; cell++)
        for (unsigned dot = 0; dot < dots_in_cell(cutting); dot++) {
            int tone = tone_at(cutting, cell, dot);

            *darkest = tone != NO_TONE && tone < *darkest ? tone : *darkest;
            *lightest = tone > *lightest ? tone : *lightest;
        }
}

/* Above 0 for dark on light. The background fills the gaps, the cursor row and most of the rest. */
static double weigh_ink(const struct cutting *cutting, int darkest, int lightest)
{
    size_t all[2] = {0, 0}, cursor[2] = {0, 0};
    int ground = cutting->grid.ground, near = (lightest - darkest) / 4;
    double weight = cutting->picture->dark_ink == DARK_INK_LIKELY ? 3.5 : 0.5;

    for (size_t cell = 0; cell < cutting->cells; cell++)
        for (unsigned dot = 0; dot < dots_in_cell(cutting); dot++) {
            int tone = tone_at(cutting, cell, dot);
            bool light = tone > cutting->threshold;

            all[light] += tone != NO_TONE;
            cursor[light] += tone != NO_TONE && dot + CGRAM_CELL_WIDTH >= dots_in_cell(cutting);
        }
    if (ground != NO_TONE)
        weight += ground >= lightest - near ? 4 : ground <= darkest + near ? -4 : 0;
    if ((cutting->grid.y.dots == 8 || cutting->grid.y.dots == 11) && cursor[0] + cursor[1])
        weight += 6 * ((double)cursor[1] / (double)(cursor[0] + cursor[1]) - 0.5);
    return weight + 8 * ((double)all[1] / (double)(all[0] + all[1]) - 0.5);
}

/* Moves the threshold from halfway to where the user wants it. */
static void apply_threshold(struct cutting *cutting, int darkest, int lightest)
{
    int percent = (int)cutting->job->options->threshold;
    int ink_needed = ((lightest - darkest) * percent + PERCENT - 1) / PERCENT;

    if (percent && lightest - darkest >= FAINT)
        cutting->threshold = cutting->light_ink ? darkest + ink_needed - 1 : lightest - ink_needed;
}

static void choose_ink(struct cutting *cutting)
{
    const char *ink = cutting->job->options->ink;
    int darkest, lightest, ground = cutting->grid.ground;
    double weight = 8;
    bool guessed = false;

    find_range(cutting, &darkest, &lightest);
    cutting->threshold = (darkest + lightest) / 2;
    if (lightest - darkest < FAINT && ground != NO_TONE && !ink && !cutting->names) {
        /* The dots are all lit, or else all as faint as the glass. */
        cutting->threshold = WHITE;
        weight = abs(ground - darkest) > 3 * FAINT ? 8 : -8;
    } else if (lightest - darkest < FAINT || cutting->names) {
        cutting->threshold = WHITE / 2;
    } else if (cutting->picture->dark_ink != DARK_INK_CERTAIN) {
        weight = weigh_ink(cutting, darkest, lightest);
        guessed = ground == NO_TONE;
    }
    cutting->light_ink = ink ? strcasecmp(ink, "light") == 0 : weight < 0;
    apply_threshold(cutting, darkest, lightest);

    bool doubtful = weight > -1 && weight < 1;

    /* With no gap to show the background, a full battery is as likely as its negative. */
    if (!ink && (doubtful || guessed))
        (doubtful ? cgram_warning : cgram_note)(
            cutting->job->report, cutting->place,
            "took the %s pixels for the lit dots; if that is wrong, give --ink %s",
            cutting->light_ink ? "light" : "dark", cutting->light_ink ? "dark" : "light");
}

static struct cgram_bitmap bitmap_of(const struct cutting *cutting, size_t cell)
{
    struct cgram_bitmap bitmap = {0};

    for (unsigned dot = 0; dot < dots_in_cell(cutting); dot++) {
        int tone = tone_at(cutting, cell, dot);
        bool is_ink = tone != NO_TONE && (tone > cutting->threshold) == cutting->light_ink;

        if (is_ink != cutting->job->options->invert)
            bitmap.rows[dot / CGRAM_CELL_WIDTH] |= (uint8_t)(0x10 >> dot % CGRAM_CELL_WIDTH);
    }
    return bitmap;
}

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
static unsigned count_tiles(const struct cutting *cutting)
{
    struct cgram_bitmap tiles[CGRAM_MAX_COLUMNS * CGRAM_MAX_ROWS + 1] = {0};
    unsigned count = 1;

    for (size_t cell = 0; cell < cutting->cells; cell++) {
        unsigned same = 0;

        tiles[count] = bitmap_of(cutting, cell);
        while (!cgram_bitmap_equal(&tiles[same], &tiles[count]))
            same++;
        count += same == count;
    }
    return count - 1;
}

static bool make_sprite(struct cutting *cutting)
{
    struct import *job = cutting->job;
    unsigned columns = cutting->grid.x.cells, rows = cutting->grid.y.cells;

    if (!fits_a_panel(&cutting->grid))
        return cgram_error(job->report, cutting->place,
                           "the picture covers %ux%u cells, but the largest panel has 40x4; "
                           "--fit 4x2 scales it to that many cells; for a scaled drawing give "
                           "--dot-size, and for a sheet --gap and --cut glyphs",
                           columns, rows);

    struct cgram_bitmap bitmap = bitmap_of(cutting, 0);
    struct cgram_glyph *glyph =
        import_add(job, &(struct found_glyph){cutting->stem.text, cutting->place, bitmap.rows,
                                              cutting->grid.y.dots, CGRAM_NO_SLOT, false});
    unsigned tiles = count_tiles(cutting), slots = cgram_cell_slots(import_cell(job));

    if (!glyph || !cgram_glyph_resize(glyph, columns, rows, job->report) ||
        !import_make_room(job, columns, rows))
        return false;
    for (unsigned cell = 1; cell < cutting->cells; cell++) {
        bitmap = bitmap_of(cutting, cell);
        cgram_glyph_set_bitmap(glyph, 0, cell % columns, cell / columns, &bitmap);
    }
    if (cutting->cells == 1)
        return true;
    (tiles > slots ? cgram_warning : cgram_note)(
        job->report, cutting->place,
        "read as a sprite of %ux%u cells, whose different tiles take up to %u of the %u slots; "
        "--cut glyphs makes a glyph of each cell",
        columns, rows, tiles, slots);
    return true;
}

static bool make_glyphs(struct cutting *cutting)
{
    const struct grid *grid = &cutting->grid;
    const char *names = cutting->names;
    size_t count = cutting->cells;
    struct cgram_bitmap bitmap;

    while (!names && count > 1 &&
           (bitmap = bitmap_of(cutting, count - 1), cgram_bitmap_blank(&bitmap)))
        count--;
    for (size_t cell = 0; cell < count && !(names && !*names); cell++) {
        char name[CGRAM_MAX_NAME_BYTES + 32];
        size_t size = names ? strcspn(names, " ") : 0;

        if (names)
            snprintf(name, sizeof name, "%.*s", (int)size, names);
        else if (count > 1)
            snprintf(name, sizeof name, "%s_%zu", cutting->stem.text, cell);
        names = names ? names + size + (names[size] == ' ') : NULL;
        bitmap = bitmap_of(cutting, cell);
        if (!import_add(cutting->job,
                        &(struct found_glyph){names || count > 1 ? name : cutting->stem.text,
                                              cutting->place, bitmap.rows, grid->y.dots,
                                              CGRAM_NO_SLOT, false}))
            return false;
    }
    if (cutting->job->options->fit)
        return true;
    if (!names && (size_t)grid->x.cells * grid->y.cells > 1)
        cgram_note(
            cutting->job->report, cutting->place,
            "read as a sheet of %ux%u cells, each 5x%u dots and %.0fx%.0f pixels from the next%s",
            grid->x.cells, grid->y.cells, grid->y.dots, grid->x.cell_pitch, grid->y.cell_pitch,
            count < cutting->cells ? ", less the blank ones at its end" : "");
    if (names || cutting->job->options->cut || cutting->job->options->gap || grid->y.cells == 1 ||
        has_gaps(grid))
        return true;
    if (fits_a_panel(grid))
        cgram_note(cutting->job->report, cutting->place, "if it is one picture, give --cut sprite");
    else
        cgram_warning(
            cutting->job->report, cutting->place,
            "no gap shows that this is a sheet of glyphs; if it is one picture, --fit 4x2 "
            "scales it to that many cells; --cut glyphs says that it is a sheet");
    return true;
}

/* "grid LEFT TOP PITCH_X PITCH_Y CELL_PITCH_X CELL_PITCH_Y COLUMNS ROWS HEIGHT COLOR\nnames ...".
 * A paint program may keep the note of a picture that it resized, so the size must agree. */
static bool read_note(struct cutting *cutting)
{
    const struct picture *picture = cutting->picture;
    const char *names = picture->note ? strstr(picture->note, "\nnames ") : NULL;
    unsigned values[9];

    if (!names || strncmp(picture->note, "grid ", 5) != 0)
        return false;

    const char *at = picture->note + 5;

    for (size_t i = 0; i < 9; i++) {
        char *end;
        unsigned long value = strtoul(at, &end, 10);

        if (value > UINT16_MAX || (i > 1 && !value))
            return false;
        values[i] = (unsigned)value;
        at = end;
    }
    cutting->grid = (struct grid){
        .x = {values[0], values[2], values[4], values[6], CGRAM_CELL_WIDTH},
        .y = {values[1], values[3], values[5], values[7], values[8]},
        .ground = NO_TONE,
    };
    if (values[8] > CGRAM_MAX_CELL_HEIGHT || picture->width + values[2] != values[6] * values[4] ||
        picture->height + values[3] != values[7] * values[5])
        return false;
    cutting->names = names + strlen("\nnames ");
    return true;
}

static bool is_either(const char *value, const char *one, const char *other)
{
    return !value || strcasecmp(value, one) == 0 || strcasecmp(value, other) == 0;
}

/* "4x2", or one number for both. */
static bool read_pair(const char *text, long *across, long *down)
{
    char *end = NULL;

    *across = strtol(text, &end, 10);
    *down = (*end == 'x' || *end == 'X') && end[1] ? strtol(end + 1, &end, 10) : *across;
    return !*end && end != text;
}

static bool read_grid_options(struct import *job, struct grid_options *given)
{
    const struct cgram_import_options *options = job->options;
    long across = -1, down = -1, columns = 0, rows = 0;

    *given = (struct grid_options){.dot_size = options->dot_size};
    if (options->overrides.cell && import_cell(job) == CGRAM_CELL_5X11)
        given->cell_height = CGRAM_MAX_CELL_HEIGHT;
    if (!is_either(options->ink, "dark", "light"))
        return cgram_error(job->report, CGRAM_NOWHERE, "--ink takes dark or light");
    if (!is_either(options->cut, "glyphs", "sprite"))
        return cgram_error(job->report, CGRAM_NOWHERE, "--cut takes glyphs or sprite");
    if (options->threshold > PERCENT)
        return cgram_error(job->report, CGRAM_NOWHERE, "--threshold takes a percentage, 1 to 100");
    if (options->fit &&
        (!strpbrk(options->fit, "xX") || !read_pair(options->fit, &columns, &rows) || columns < 1 ||
         columns > CGRAM_MAX_COLUMNS || rows < 1 || rows > CGRAM_MAX_ROWS))
        return cgram_error(job->report, CGRAM_NOWHERE,
                           "--fit takes cells across and down, from 1x1 to 40x4");
    if (options->fit && options->dot_size)
        return cgram_error(job->report, CGRAM_NOWHERE,
                           "--fit and --dot-size both set the scale; give one");
    if (options->gap && (!read_pair(options->gap, &across, &down) || across < 0 ||
                         across > MAX_GAP || down < 0 || down > MAX_GAP))
        return cgram_error(job->report, CGRAM_NOWHERE,
                           "--gap takes a number of dots, such as 1, or two, such as 1x2");
    given->gap_x = (int)across;
    given->gap_y = (int)down;
    given->columns = (unsigned)columns;
    given->rows = (unsigned)rows;
    return true;
}

/* Without gaps, cells are one picture if the display could show it and it is not a plain row. */
static bool is_sprite(const struct cutting *cutting)
{
    const struct grid *grid = &cutting->grid;
    const char *cut = cutting->job->options->cut;

    if (cut)
        return strcasecmp(cut, "sprite") == 0;
    if (cutting->job->options->fit)
        return true;
    if (cutting->cells == 1 || grid->ground != NO_TONE || cutting->names ||
        cutting->job->options->gap)
        return false;
    if (grid->is_logo || !fits_a_panel(grid) || grid->y.dots != 8)
        return grid->is_logo;
    return count_tiles(cutting) <= CGRAM_MAX_SLOTS && grid->y.cells > 1;
}

static bool name_after_file(struct cutting *cutting)
{
    struct import *job = cutting->job;
    struct cgram_buffer stem = {0};

    cgram_file_stem(*job->name == '<' ? "image" : job->name, &stem);
    cutting->stem =
        cgram_document_unused_name(job->document, CGRAM_GLYPH, cgram_buffer_text(&stem));

    bool failed = stem.failed;

    cgram_buffer_release(&stem);
    return !failed || cgram_out_of_memory(job->report);
}

static bool find_grid(struct cutting *cutting, struct grid_options given)
{
    if ((given.dot_size || given.gap_x >= 0 ||
         !(read_note(cutting) || grid_find_ruled(cutting->picture, &cutting->grid))) &&
        !grid_find_plain(cutting->picture, given, &cutting->grid))
        return cgram_out_of_memory(cutting->job->report);
    cutting->cells = (size_t)cutting->grid.x.cells * cutting->grid.y.cells;
    if (cutting->cells > CGRAM_MAX_GLYPHS)
        return import_too_many(cutting->job, cutting->place);
    while (cutting->cells > 1 && is_unused(cutting, cutting->cells - 1))
        cutting->cells--;
    choose_ink(cutting);
    return true;
}

static bool fit_grid(struct cutting *cutting, struct grid_options given, struct picture *fitted)
{
    if (!picture_fit(cutting->picture, cutting->job, given, fitted, &cutting->grid))
        return false;
    cutting->picture = fitted;
    cutting->cells = (size_t)given.columns * given.rows;
    cutting->threshold = WHITE / 2;
    apply_threshold(cutting, 0, WHITE);
    return true;
}

bool picture_cut(const struct picture *picture, struct import *job)
{
    struct cutting cutting = {.picture = picture, .job = job, .place = import_place(job, 0, 0)};
    struct picture fitted = {0};
    struct grid_options given;
    bool ok = read_grid_options(job, &given) && name_after_file(&cutting) &&
              (given.columns ? fit_grid(&cutting, given, &fitted) : find_grid(&cutting, given)) &&
              (is_sprite(&cutting) ? make_sprite(&cutting) : make_glyphs(&cutting));

    free(fitted.tones);
    return ok;
}
