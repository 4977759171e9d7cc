/* A program that is being searched for glyphs. */
#ifndef CGRAM_IMPORT_PROGRAM_H
#define CGRAM_IMPORT_PROGRAM_H

#include "importers/source/symbol.h"

#define TYPE_WORDS                                                                                 \
    "byte char int long short unsigned signed const uint8_t int8_t uint8 int8 u8 i8 uchar u_char " \
    "uint ubyte word uint16_t uint32_t size_t"

/* A list of numbers that may be one glyph or several. A table is a list of such lists, and they are
 * its members. */
struct array {
    struct span name;              /* the members of a table share even its pointer */
    const char *start;             /* in the text */
    const char *first_unknown;     /* the first item that could not be worked out */
    const char *defect;            /* a reason to leave it out that is plain from its syntax */
    uint32_t first, count;         /* in the program's rows */
    uint32_t declared;             /* the length that its type gives, or 0 */
    uint32_t table;                /* the outermost bracket that holds it, or 0 */
    uint32_t per_line;             /* items on a line, if all lines agree; or 0 */
    uint32_t binary, hex, unknown; /* how many items are of each kind */
    uint32_t member;               /* its number among those that share the name */
    uint32_t index;                /* the same, unless the table gives it another */
    uint32_t named;                /* how many items are names of decimal constants */
    uint32_t key;                  /* the token that may be its character, or 0 */
    uint32_t character;            /* that it stands for, or 0 */
    int8_t slots[CGRAM_MAX_SLOTS]; /* for its first glyphs */
    bool in_table, has_index;
    bool starts_in_binary;
    bool follows_slot; /* its first item was the slot, and has been removed */
    bool is_macro;     /* the body of a #define */
    bool assigned;     /* row by row, in statements */
    bool names_arrays; /* its items are the names of others */
    bool loaded;       /* the program hands it to the display */
    bool wide_type;    /* int or the like, where glyphs are bytes */
    bool too_large;    /* an item does not fit a byte */
    bool high_bits_are_usual;
};

struct program {
    struct import *job;
    struct tokens tokens;
    struct symbols symbols;
    struct array *arrays;
    size_t array_count, array_capacity;
    struct cgram_buffer rows;
};

#endif
