#include "glyph_item.h"
#include "runtime/runtime.h"

#include <cgram/text.h>
#include <stdlib.h>
#include <string.h>

static size_t cells_in_frame(const struct cgram_glyph *glyph)
{
    return (size_t)glyph->columns * glyph->rows;
}

/* NULL if it is out of range. */
static struct cgram_bitmap *bitmap_at(const struct cgram_glyph *glyph, unsigned frame,
                                      unsigned column, unsigned row)
{
    if (frame >= glyph->frames || column >= glyph->columns || row >= glyph->rows)
        return NULL;
    return &glyph->bitmaps[frame * cells_in_frame(glyph) + row * glyph->columns + column];
}

/* Gives the glyph that size, and as much of the source's picture as fits. */
static bool reshape(struct cgram_glyph *glyph, const struct cgram_glyph *source, unsigned columns,
                    unsigned rows, unsigned frames)
{
    struct cgram_glyph shaped = *glyph;

    shaped.columns = columns;
    shaped.rows = rows;
    shaped.frames = frames;
    shaped.bitmaps = calloc(frames * cells_in_frame(&shaped), sizeof *shaped.bitmaps);
    shaped.durations = calloc(frames, sizeof *shaped.durations);
    if (!shaped.bitmaps || !shaped.durations) {
        free(shaped.bitmaps);
        free(shaped.durations);
        return false;
    }
    for (unsigned frame = 0; frame < frames; frame++) {
        shaped.durations[frame] = (uint16_t)cgram_glyph_duration(source, frame);
        for (unsigned cell = 0; cell < columns * rows; cell++) {
            const struct cgram_bitmap *old =
                bitmap_at(source, frame, cell % columns, cell / columns);

            if (old)
                cgram_glyph_set_bitmap(&shaped, frame, cell % columns, cell / columns, old);
        }
    }
    free(glyph->bitmaps);
    free(glyph->durations);
    *glyph = shaped;
    return true;
}

bool glyph_init(struct cgram_glyph *glyph, enum cgram_cell cell)
{
    glyph->cell = cell;
    glyph->slot = CGRAM_NO_SLOT;
    return reshape(glyph, glyph, 1, 1, 1);
}

bool glyph_change_cell(struct cgram_glyph *glyph, enum cgram_cell cell)
{
    bool lost = false;

    glyph->cell = cell;
    for (size_t i = 0; i < glyph->frames * cells_in_frame(glyph); i++) {
        struct cgram_bitmap kept =
            cgram_bitmap_from_rows(cell, glyph->bitmaps[i].rows, CGRAM_MAX_CELL_HEIGHT);

        lost = lost || !cgram_bitmap_equal(&kept, &glyph->bitmaps[i]);
        glyph->bitmaps[i] = kept;
    }
    return lost;
}

const char *cgram_glyph_name(const struct cgram_glyph *glyph)
{
    return glyph->item.name;
}

enum cgram_cell cgram_glyph_cell(const struct cgram_glyph *glyph)
{
    return glyph->cell;
}

uint32_t cgram_glyph_character(const struct cgram_glyph *glyph)
{
    return glyph->character;
}

void cgram_glyph_set_character(struct cgram_glyph *glyph, uint32_t character)
{
    struct cgram_utf8 typed = cgram_utf8_of(character);

    /* Text is composed before it is looked up, so the character must be too. */
    if (!cgram_character_parse(typed.text, strlen(typed.text), &glyph->character))
        glyph->character = 0;
}

int cgram_glyph_slot(const struct cgram_glyph *glyph)
{
    return glyph->slot;
}

void cgram_glyph_set_slot(struct cgram_glyph *glyph, int slot)
{
    glyph->slot = slot >= 0 && slot < CGRAM_MAX_SLOTS ? slot : CGRAM_NO_SLOT;
}

unsigned cgram_glyph_columns(const struct cgram_glyph *glyph)
{
    return glyph->columns;
}

unsigned cgram_glyph_rows(const struct cgram_glyph *glyph)
{
    return glyph->rows;
}

bool cgram_glyph_resize(struct cgram_glyph *glyph, unsigned columns, unsigned rows,
                        struct cgram_report *report)
{
    if (columns < 1 || columns > CGRAM_MAX_COLUMNS || rows < 1 || rows > CGRAM_MAX_ROWS)
        return cgram_error(report, CGRAM_NOWHERE, "a glyph has from 1x1 to %dx%d cells, not %ux%u",
                           CGRAM_MAX_COLUMNS, CGRAM_MAX_ROWS, columns, rows);
    return reshape(glyph, glyph, columns, rows, glyph->frames) || cgram_out_of_memory(report);
}

bool cgram_glyph_copy_picture(struct cgram_glyph *glyph, const struct cgram_glyph *source,
                              struct cgram_report *report)
{
    return reshape(glyph, source, source->columns, source->rows, source->frames) ||
           cgram_out_of_memory(report);
}

unsigned cgram_glyph_frames(const struct cgram_glyph *glyph)
{
    return glyph->frames;
}

/* Moves the frames from `from` on, so that they start at `to`. */
static void slide_frames(struct cgram_glyph *glyph, unsigned from, unsigned to)
{
    size_t cells = cells_in_frame(glyph), count = glyph->frames - from;

    memmove(glyph->bitmaps + to * cells, glyph->bitmaps + from * cells,
            count * cells * sizeof *glyph->bitmaps);
    memmove(glyph->durations + to, glyph->durations + from, count * sizeof *glyph->durations);
    glyph->frames = to + (unsigned)count;
}

bool cgram_glyph_repeat_frame(struct cgram_glyph *glyph, unsigned frame,
                              struct cgram_report *report)
{
    if (frame >= glyph->frames)
        return cgram_error(report, CGRAM_NOWHERE, "there is no frame %u", frame + 1);
    if (glyph->frames == CGRAM_MAX_FRAMES)
        return cgram_error(report, CGRAM_NOWHERE, "glyph \"%s\" has reached the limit of %d frames",
                           glyph->item.name, CGRAM_MAX_FRAMES);

    size_t frames = glyph->frames + 1;
    struct cgram_bitmap *bitmaps =
        realloc(glyph->bitmaps, frames * cells_in_frame(glyph) * sizeof *bitmaps);
    if (!bitmaps)
        return cgram_out_of_memory(report);
    glyph->bitmaps = bitmaps;

    uint16_t *durations = realloc(glyph->durations, frames * sizeof *durations);
    if (!durations)
        return cgram_out_of_memory(report);
    glyph->durations = durations;
    slide_frames(glyph, frame, frame + 1);
    return true;
}

void cgram_glyph_remove_frame(struct cgram_glyph *glyph, unsigned frame)
{
    if (frame < glyph->frames && glyph->frames > 1)
        slide_frames(glyph, frame + 1, frame);
}

unsigned cgram_glyph_duration(const struct cgram_glyph *glyph, unsigned frame)
{
    return frame < glyph->frames ? glyph->durations[frame] : CGRAM_DEFAULT_FRAME_MS;
}

void cgram_glyph_set_duration(struct cgram_glyph *glyph, unsigned frame, unsigned ms)
{
    if (frame < glyph->frames)
        glyph->durations[frame] = (uint16_t)(ms < 1                    ? 1
                                             : ms > CGRAM_MAX_FRAME_MS ? CGRAM_MAX_FRAME_MS
                                                                       : ms);
}

unsigned cgram_glyph_frame_at(const struct cgram_glyph *glyph, uint64_t ms, uint64_t *ends_ms)
{
    uint32_t total = glyph->durations[0];

    for (unsigned i = 1; i < glyph->frames; i++)
        total += glyph->durations[i];

    uint32_t time = (uint32_t)(ms % total);
    unsigned frame = rt_animation_frame_at(glyph->durations, &time);
    if (ends_ms)
        *ends_ms = ms + time;
    return frame;
}

struct cgram_bitmap cgram_glyph_bitmap(const struct cgram_glyph *glyph, unsigned frame,
                                       unsigned column, unsigned row)
{
    const struct cgram_bitmap *bitmap = bitmap_at(glyph, frame, column, row);

    return bitmap ? *bitmap : (struct cgram_bitmap){{0}};
}

void cgram_glyph_set_bitmap(struct cgram_glyph *glyph, unsigned frame, unsigned column,
                            unsigned row, const struct cgram_bitmap *bitmap)
{
    struct cgram_bitmap *target = bitmap_at(glyph, frame, column, row);

    if (target)
        *target = cgram_bitmap_from_rows(glyph->cell, bitmap->rows, CGRAM_MAX_CELL_HEIGHT);
}

static uint8_t *dot_row(const struct cgram_glyph *glyph, unsigned frame, unsigned x, unsigned y)
{
    unsigned height = cgram_cell_height(glyph->cell);
    struct cgram_bitmap *bitmap = bitmap_at(glyph, frame, x / CGRAM_CELL_WIDTH, y / height);

    return bitmap ? &bitmap->rows[y % height] : NULL;
}

bool cgram_glyph_dot(const struct cgram_glyph *glyph, unsigned frame, unsigned x, unsigned y)
{
    const uint8_t *row = dot_row(glyph, frame, x, y);

    return row && *row & (0x10 >> x % CGRAM_CELL_WIDTH);
}

void cgram_glyph_set_dot(struct cgram_glyph *glyph, unsigned frame, unsigned x, unsigned y,
                         bool lit)
{
    uint8_t *row = dot_row(glyph, frame, x, y);
    int bit = 0x10 >> x % CGRAM_CELL_WIDTH;

    if (row)
        *row = (uint8_t)(lit ? *row | bit : *row & ~bit);
}
