/* The built-in fonts that a plan draws on, each read when it is first needed. */
#ifndef CGRAM_LIBRARY_H
#define CGRAM_LIBRARY_H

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
struct library {
    struct relations lookalikes, approximations;
    bool out_of_memory;
};

void library_release(struct library *library);

/* "weather.sun". NULL if there is none. */
const struct cgram_glyph *library_pack_glyph(struct library *library, const char *name);

/* The character's dots, on that baseline. */
bool library_fallback(struct library *library, uint32_t character, enum cgram_cell cell,
                      unsigned baseline, struct cgram_bitmap *bitmap);

/* By index, 0 past the last: the characters of the same shape, and the stand-ins, best first. */
uint32_t library_lookalike(struct library *library, uint32_t character, size_t index);
uint32_t library_stand_in(struct library *library, uint32_t character, size_t index);
/* Likewise, the other letters, digits and signs that only resemble it. */
uint32_t library_resemblance(struct library *library, uint32_t character, size_t index);

#endif
