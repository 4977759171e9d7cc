/* Finds a character's dots in the ROM or the fallback font, or else its nearest ROM character.
 * The document's own glyphs are not looked at here. */
#ifndef CGRAM_LETTER_LOOKUP_H
#define CGRAM_LETTER_LOOKUP_H

#include "builtin_fonts.h"

struct letter_lookup {
    const struct cgram_rom *rom;
    enum cgram_cell cell;
    struct builtin_fonts *fonts;
};

enum {
    MAX_LETTER_CELLS = 2 /* a voiced kana is its letter and a mark */
};

struct letter_cell {
    uint32_t character;
    int code; /* in the ROM; -1 if the bitmap must be loaded */
    struct cgram_bitmap bitmap;
};

/* Returns how many cells show the character: 0 if nothing does. */
size_t lookup_cells(const struct letter_lookup *lookup, uint32_t character,
                    struct letter_cell cells[MAX_LETTER_CELLS]);

/* The code of the nearest ROM character, or -1. */
int lookup_nearest_code(const struct letter_lookup *lookup, uint32_t character);

/* What a reader loses when a character shows as its nearest one, least first. */
enum letter_loss {
    LOSS_OF_DETAIL, /* ř as r, ł as l, « as < */
    LOSS_OF_CASE,   /* т as T */
    LOSS_OF_LETTER, /* ч as 4, ь as b */
    LOSS_OF_ALL,    /* there is no nearest character */
};

enum letter_loss lookup_loss(const struct letter_lookup *lookup, uint32_t character);

#endif
