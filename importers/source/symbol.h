/* What is known of each name in a program. */
#ifndef CGRAM_IMPORT_SYMBOL_H
#define CGRAM_IMPORT_SYMBOL_H

#include "importers/source/literal.h"

enum meaning {
    MEANS_NOTHING_YET,
    MEANS_CONSTANT,
    MEANS_MACRO, /* one with parameters */
    MEANS_VARIABLE,
};

struct symbol {
    struct span name;
    struct number number; /* of a constant */
    enum meaning meaning;
    uint32_t parameters;    /* a macro's opening bracket */
    uint32_t array;         /* the latest array of this name, counted from 1 */
    uint32_t table;         /* the opening bracket of a list of other arrays' names */
    uint8_t slot_parameter; /* of a function that loads a glyph, counted from 1 */
    bool written;           /* the program changes the array's items */
    bool reported;          /* the user was told that its rows are missing */
};

/* Start with {0}, and free `items`. */
struct symbols {
    struct symbol *items;
    size_t count, capacity;
    bool failed; /* memory ran out */
};

struct symbol *symbol_find(const struct symbols *symbols, struct span name);
/* Finds or adds. The pointer is good until the next one is added. NULL if there is no room. */
struct symbol *symbol_enter(struct symbols *symbols, struct span name);

#endif
