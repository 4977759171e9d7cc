/* Numbers and strings, as the languages spell them. */
#ifndef CGRAM_IMPORT_LITERAL_H
#define CGRAM_IMPORT_LITERAL_H

#include "importers/source/token.h"

struct number {
    int64_t value;
    unsigned radix; /* how it was written: people draw in binary, and count in decimal */
};

/* Digits alone, with any "_" or "'" between them. */
bool literal_digits(struct span digits, unsigned radix, struct number *number);
/* 31, 0x1f, $1f, &H1F, 1Fh, 0b11111, B11111, %11111, 11111b, 037, 5'b11111 and the like. */
bool literal_number(struct span text, enum syntax syntax, struct number *number);
/* Five dots, as "01010", ".#.#." or " X X ". */
bool literal_dots(struct span text, struct number *number);

/* What stands between a string token's quotes. */
struct span literal_inside(struct span string);
/* Appends the bytes that a string token stands for. Tells whether it had a numeric escape. */
bool literal_bytes(struct span string, enum syntax syntax, struct cgram_buffer *bytes);
/* A name that draws its own value, as some headers define for every row: b__X_X_X. */
bool literal_drawn_name(struct span name, struct number *number);
/* The inside of a character such as '\x1f'. */
bool literal_escape(struct span inside, enum syntax syntax, struct number *number);

#endif
