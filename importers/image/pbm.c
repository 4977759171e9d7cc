/* Netpbm's bitmap, as text (P1) or packed (P4). A 1 is black. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "importers/image/cut.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct reader {
    const uint8_t *at, *end;
};

static bool skip_space(struct reader *reader)
{
    for (bool comment = false; reader->at < reader->end; reader->at++) {
        comment = *reader->at == '#' || (comment && *reader->at != '\n' && *reader->at != '\r');
        if (!comment && !isspace(*reader->at))
            return true;
    }
    return false;
}

static bool read_size(struct reader *reader, uint64_t *size)
{
    if (!skip_space(reader) || !isdigit(*reader->at))
        return false;
    for (*size = 0; reader->at < reader->end && isdigit(*reader->at); reader->at++)
        *size = *size > UINT32_MAX ? *size : *size * 10 + (uint64_t)(*reader->at - '0');
    return true;
}

static bool read_digits(struct reader *reader, struct picture *picture)
{
    for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
        if (!skip_space(reader) || (*reader->at != '0' && *reader->at != '1'))
            return false;
        picture->tones[i] = *reader->at++ == '1' ? 0 : WHITE;
    }
    return !skip_space(reader) || !isdigit(*reader->at);
}

static bool read_packed(struct reader *reader, struct picture *picture)
{
    size_t stride = (picture->width + 7) / 8, size = stride * picture->height;
    size_t left = (size_t)(reader->end - reader->at);

    if (left <= size)
        return false;

    /* One space ends the header, though Windows may have made two of it. */
    const uint8_t *bits =
        reader->at + (left == size + 2 && memcmp(reader->at, "\r\n", 2) == 0 ? 2 : 1);

    for (size_t y = 0; y < picture->height; y++)
        for (size_t x = 0; x < picture->width; x++)
            picture->tones[y * picture->width + x] =
                bits[y * stride + x / 8] & 0x80 >> x % 8 ? 0 : WHITE;
    return true;
}

static bool read_header(struct reader *reader, uint64_t *width, uint64_t *height)
{
    if (!skip_space(reader) || reader->end - reader->at < 3 || *reader->at != 'P' ||
        (reader->at[1] != '1' && reader->at[1] != '4') || isdigit(reader->at[2]))
        return false;
    reader->at += 2;
    return read_size(reader, width) && read_size(reader, height);
}

static bool read_pbm(struct import *job)
{
    struct reader reader = {job->bytes, job->bytes + job->size};
    struct picture picture = {.dark_ink = DARK_INK_LIKELY};
    bool packed = import_has_magic(job, "P4", 2);
    uint64_t width, height;

    if (!packed && job->size && job->size <= CGRAM_MAX_TEXT_BYTES) {
        if (!import_decode(job))
            return false;
        reader.at = (const uint8_t *)cgram_buffer_text(&job->text);
        reader.end = reader.at + job->text.size;
    }
    if (!read_header(&reader, &width, &height))
        return cgram_error(job->report, import_place(job, 0, 0),
                           "not a PBM image, which starts with P1 or P4, its width and its height");

    bool ok = picture_start(&picture, job, width, height);

    if (ok && !(packed ? read_packed : read_digits)(&reader, &picture))
        ok = cgram_error(job->report, import_place(job, 0, 0),
                         "the image does not hold the %ux%u pixels that it declares", picture.width,
                         picture.height);
    ok = ok && picture_cut(&picture, job);
    free(picture.tones);
    return ok;
}

/* A program for an 8051 may start with "P1" too. */
static bool recognise(const struct import *job)
{
    struct reader reader = {job->bytes, job->bytes + job->size};
    uint64_t width, height;

    return read_header(&reader, &width, &height) ||
           (*job->bytes > 0x7f &&
            (import_starts_with(job, "P1\n") || import_starts_with(job, "P1\r")));
}

const struct importer pbm_importer = {
    .info = {"pbm", "A Netpbm bitmap", "pbm"},
    .kind = CGRAM_IMPORT_PICTURE,
    .binary = true,
    .recognise = recognise,
    .read = read_pbm,
};
