/* From a character to what shows it, when no glyph of the document stands for it. */
#ifndef CGRAM_CHARSET_H
#define CGRAM_CHARSET_H

#include "library.h"

struct charset {
    const struct cgram_rom *rom;
    enum cgram_cell cell;
    struct library *library;
};

enum {
    MAX_LETTER_CELLS = 2
}; /* a voiced kana is its letter and a mark */

struct letter_cell {
    uint32_t character;
    int code; /* in the ROM; -1 if the bitmap must be loaded */
    struct cgram_bitmap bitmap;
};

/* Returns how many cells show the character: 0 if nothing does. */
size_t charset_show(const struct charset *charset, uint32_t character,
                    struct letter_cell cells[MAX_LETTER_CELLS]);

/* The code of the nearest ROM character, or -1. */
int charset_nearest(const struct charset *charset, uint32_t character);

/* What a reader loses when a character shows as its nearest one, least first. */
enum charset_loss {
    LOSS_OF_DETAIL, /* ř as r, ł as l, « as < */
    LOSS_OF_CASE,   /* т as T */
    LOSS_OF_LETTER, /* ч as 4, ь as b */
    LOSS_OF_ALL,    /* there is no nearest character */
};

enum charset_loss charset_loss(const struct charset *charset, uint32_t character);

#endif
