/* Pins glyphs to the slots that the program loads them into. */
#ifndef CGRAM_IMPORT_PINNING_H
#define CGRAM_IMPORT_PINNING_H

#include "importers/source/program.h"

/* Which glyphs of a table are loaded: `glyph` goes to `slot`, and the following ones to the
 * following slots, `count` in all. */
struct load {
    int64_t glyph, slot;
    int64_t count; /* 0 if the slots are not known */
    bool proves;   /* that the array holds glyphs */
};

struct array *array_find(const struct program *program, struct span name);
/* NULL unless the token is an array's name. */
struct array *array_named(const struct program *program, size_t word);
/* `array` is the first of a table's members. */
void pin_array(const struct program *program, struct array *array, struct load load);
/* For a list of names, such as "byte *icons[] = {heart, bell}". */
void pin_listed(const struct program *program, size_t open, struct load load);

#endif
