/* A program being searched for glyphs. The steps, in order: its constants are learned, its arrays
 * are gathered, the calls that load them are followed, and each is judged. */
#ifndef CGRAM_IMPORT_PROGRAM_H
#define CGRAM_IMPORT_PROGRAM_H

#include "importers/source/symbol.h"

#define TYPE_WORDS                                                                                 \
    "byte char int long short unsigned signed const uint8_t int8_t uint8 int8 u8 i8 uchar u_char " \
    "uint ubyte word uint16_t uint32_t size_t"

/* A list of numbers that may be one glyph or several. */
struct array {
    struct span name;              /* the members of a table share it, pointer and all */
    const char *start;             /* in the text */
    const char *puzzle;            /* the first item that could not be worked out */
    const char *flaw;              /* a reason to leave it out that is plain from its syntax */
    uint32_t first, count;         /* in the program's rows */
    uint32_t declared;             /* the length that its type gives, or 0 */
    uint32_t family;               /* the outermost bracket that holds it, or 0 */
    uint32_t per_line;             /* where all its lines are as long, or 0 */
    uint32_t binary, hex, unknown; /* how many items are so */
    uint32_t member;               /* its number among those that share the name */
    uint32_t index;                /* the same, unless the table gives it another */
    uint32_t named;                /* how many items are names of decimal constants */
    uint32_t key;                  /* the token that may be its character, or 0 */
    uint32_t character;            /* that it stands for, or 0 */
    int8_t slots[CGRAM_MAX_SLOTS]; /* for its first glyphs */
    bool in_table, has_index;
    bool starts_in_binary;
    bool follows_slot; /* its first item was no row, and is gone */
    bool is_macro;     /* the body of a #define */
    bool assigned;     /* row by row, in statements */
    bool names_arrays; /* its items are the names of others */
    bool loaded;       /* the program hands it to the display */
    bool wide_type;    /* int or the like, where glyphs are bytes */
    bool too_large;    /* an item is no byte */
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

/* expression.c. Works out the tokens from `at` up to `end`. */
bool evaluate(const struct program *program, size_t at, size_t end, struct number *number);

struct binding {
    struct span name;
    struct number number;
};

/* The same, with some names standing for numbers. */
bool evaluate_with(const struct program *program, size_t at, size_t end,
                   const struct binding *bindings, size_t count, struct number *number);

/* constants.c */
void constants_learn(struct program *program);

/* radix.c. Finds what a number with no mark means to this assembler. */
void radix_learn(struct program *program);

/* array.c. Rows are added to the array that was begun last, which is then kept or dropped. */
struct array array_begin(const struct program *program, size_t token);
void array_add(struct program *program, struct array *array, struct number number);
void array_add_puzzle(struct program *program, struct array *array, const char *text);
/* Adds each item between the commas. */
void array_add_items(struct program *program, struct array *array, size_t at, size_t end);
void array_drop(struct program *program, const struct array *array);
bool array_keep(struct program *program, const struct array *array);
/* The index after the last array that is in one table with `first`. */
size_t arrays_table_end(const struct program *program, size_t first);

/* value.c. Reads "[0] * 2 + [31; 6]", or strings side by side. Returns the token after them. */
size_t array_add_value(struct program *program, struct array *array, size_t at);

/* declaration.c. What the tokens ahead of a value say of it. */
struct declaration {
    struct span name;
    uint32_t length;
    bool wide_type;
};

struct declaration declaration_read(const struct program *program, size_t at, size_t end);
/* Whether one of the parts of a name such as "relayPins2" is among the words. */
bool name_has_part(struct span name, const char *words);

/* brackets.c, statements.c, writes.c, bare_list.c: each gathers the arrays of one kind of syntax.
 */
bool brackets_gather(struct program *program);
bool statements_gather(struct program *program);
bool writes_gather(struct program *program);
bool bare_list_gather(struct program *program);
bool bare_list_recognise(const char *text);

/* loads.c */
void loads_follow(struct program *program);

/* characters.c */
void characters_find(struct program *program);

/* judge.c. Adds the glyphs to the document, and tells of the rest. */
bool arrays_judge(struct program *program);

#endif
