/* The packs, the fallback font and the tables of similar characters, all from fonts/. Each is read
 * when it is first needed. */
#ifndef CGRAM_BUILTIN_FONTS_H
#define CGRAM_BUILTIN_FONTS_H

#include "base/span.h"

#include <cgram/document.h>

struct related_character;

/* A table whose lines each relate some characters. */
struct relations {
    bool read;
    struct related_character *characters;
    size_t count, capacity;
};

/* Start with {0}. When memory runs out, things are not found and `out_of_memory` is set. */
struct builtin_fonts {
    struct relations lookalikes, approximations;
    bool out_of_memory;
};

void builtin_fonts_release(struct builtin_fonts *fonts);

/* "weather.sun". NULL if there is none. */
const struct cgram_glyph *builtin_fonts_pack_glyph(struct builtin_fonts *fonts, const char *name);

/* The character's dots, on that baseline. */
bool builtin_fonts_fallback(struct builtin_fonts *fonts, uint32_t character, enum cgram_cell cell,
                            unsigned baseline, struct cgram_bitmap *bitmap);

/* These three give a list of characters by index, and 0 past its end. */
/* The characters that have the same shape. */
uint32_t builtin_fonts_lookalike(struct builtin_fonts *fonts, uint32_t character, size_t index);
/* The characters that can replace it, best first. */
uint32_t builtin_fonts_stand_in(struct builtin_fonts *fonts, uint32_t character, size_t index);
/* Other letters, digits and signs that only resemble it: the last resort. */
uint32_t builtin_fonts_resemblance(struct builtin_fonts *fonts, uint32_t character, size_t index);

#endif
