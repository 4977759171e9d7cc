/* An image of any format, decoded to shades of grey, which are called tones here. */
#ifndef CGRAM_IMPORT_PICTURE_H
#define CGRAM_IMPORT_PICTURE_H

#include "importers/importer.h"

#define WHITE 255
#define NO_TONE (-1)
#define LEAST_CONTRAST 24 /* tones that differ by less count as one tone */

/* How sure it is, from the file's format, that the dark pixels are the drawing. */
enum dark_ink {
    DARK_INK_UNKNOWN,
    DARK_INK_LIKELY,
    DARK_INK_CERTAIN,
};

struct picture {
    unsigned width, height;
    uint8_t *tones; /* a byte for each pixel, 0 being black */
    enum dark_ink dark_ink;
    const char *note; /* the grid and the names, in a sheet that cgram wrote; or NULL */
};

/* Refuses a size past the limit. The caller frees the tones. */
bool picture_start(struct picture *picture, struct import *job, uint64_t width, uint64_t height);

struct tone_range {
    int darkest, lightest;
};

/* `used` says of each tone whether it occurs. */
struct tone_range tone_range_of(const bool used[WHITE + 1]);
struct tone_range picture_tone_range(const struct picture *picture);

#endif
