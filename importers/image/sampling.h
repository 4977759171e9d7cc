/* Reads a picture's tone at each dot of its grid, and works out which tones are lit dots. */
#ifndef CGRAM_IMPORT_SAMPLING_H
#define CGRAM_IMPORT_SAMPLING_H

#include "importers/image/grid_finders.h"

struct sampling {
    const struct picture *picture;
    struct import *job;
    struct grid grid;
    size_t cells;
    const char *names; /* of the glyphs in a sheet that cgram wrote, or NULL */
    int threshold;     /* tones above it are light */
    bool light_ink;    /* the light tones are the lit dots */
};

/* Whether the whole cell has the tone of the gaps, as those after a sheet's last glyph may. */
bool sampling_is_unused(const struct sampling *sampling, size_t cell);
/* Sets `threshold` and `light_ink`. Tells the user if that is a guess. */
void sampling_choose_ink(struct sampling *sampling);
/* Moves the threshold from halfway to where --threshold puts it. */
void sampling_apply_threshold(struct sampling *sampling, int darkest, int lightest);
struct cgram_bitmap sampling_bitmap(const struct sampling *sampling, size_t cell);

#endif
