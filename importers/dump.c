/* A raw CGRAM image: a byte for each row, 8 to a slot, or 16 in 5x11. */
#include "importers/formats.h"

#include <ctype.h>

static bool is_blank(const struct import *job, const uint8_t *rows, size_t count)
{
    struct cgram_bitmap bitmap = cgram_bitmap_from_rows(import_cell(job), rows, count);

    return cgram_bitmap_blank(&bitmap);
}

static bool recognise(const struct import *job)
{
    bool only_space = true;

    for (size_t i = 0; i < job->size; i++) {
        if (job->bytes[i] > CGRAM_ROW_MASK)
            return false;
        only_space &= isspace(job->bytes[i]) != 0;
    }
    return !only_space && job->size % 8 == 0;
}

static bool read_dump(struct import *job)
{
    size_t height = cgram_cell_height(import_cell(job));
    /* Slots lie as far apart as in CGRAM, unless the size shows that they have no padding. */
    size_t stride = job->size % 16 && job->size % height == 0
                        ? height
                        : cgram_slot_address(import_cell(job), 1);
    size_t count = job->size / stride;
    struct cgram_place place = import_place(job, 0, 0);
    bool fits_cgram = job->size <= CGRAM_IMAGE_BYTES;

    /* A firmware image is a .bin file too. */
    if (job->size % stride || (!fits_cgram && !job->options->format && !recognise(job)))
        return cgram_error(job->report, place,
                           "these %zu bytes are not a CGRAM dump, which has %zu bytes for each "
                           "glyph and at most 64 in all; --from bin reads a longer table",
                           job->size, stride);
    if (count > CGRAM_MAX_GLYPHS)
        return import_too_many(job, place);
    while (count > 1 && is_blank(job, job->bytes + (count - 1) * stride, height))
        count--;
    for (size_t i = 0; i < count; i++)
        if (!import_add(job, &(struct found_glyph){NULL, place, job->bytes + i * stride, height,
                                                   fits_cgram ? (int)i : CGRAM_NO_SLOT, false}))
            return false;
    if (count < job->size / stride)
        cgram_note(job->report, place, "left out the last %zu slots, which are blank",
                   job->size / stride - count);
    return true;
}

const struct importer dump_importer = {
    .info = {"bin", "A raw CGRAM dump; give --cell 5x11 for one of that mode", "bin raw"},
    .binary = true,
    .recognise = recognise,
    .read = read_dump,
};
