#include "importers/image/picture.h"

#include <stdlib.h>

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

struct tone_range tone_range_of(const bool used[WHITE + 1])
{
    struct tone_range range = {0, WHITE};

    while (range.darkest < WHITE && !used[range.darkest])
        range.darkest++;
    while (range.lightest > 0 && !used[range.lightest])
        range.lightest--;
    return range;
}

struct tone_range picture_tone_range(const struct picture *picture)
{
    bool used[WHITE + 1] = {false};
    const uint8_t *end = picture->tones + (size_t)picture->width * picture->height;

    for (const uint8_t *tone = picture->tones; tone < end; tone++)
        used[*tone] = true;
    return tone_range_of(used);
}
