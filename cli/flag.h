/* A row of a command's table of flags, from which parsing, --help and completion all come. */
#ifndef CGRAM_CLI_FLAG_H
#define CGRAM_CLI_FLAG_H

#include "arguments.h"

enum flag_kind {
    FLAG_SWITCH,
    FLAG_TEXT, /* given twice, the last one counts */
    FLAG_LIST,
    FLAG_WHOLE_NUMBER,
    FLAG_OPTIONAL_NUMBER,
    FLAG_NUMBER,
    FLAG_BUS,
};

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): rows read as --help prints them. */
struct flag {
    const char *name;  /* without the dashes; NULL ends a table */
    char letter;       /* or 0 */
    const char *value; /* what --help calls its value; NULL if it takes none */
    const char *about;
    size_t offset;          /* of its member in struct arguments */
    double lowest, highest; /* for a number */
    enum flag_kind kind;
};

/* clang-format off */
#define KIND_OF(lvalue) _Generic(lvalue,          \
    bool: FLAG_SWITCH,                            \
    const char *: FLAG_TEXT,                      \
    struct word_list: FLAG_LIST,                  \
    unsigned: FLAG_WHOLE_NUMBER,                  \
    struct optional_number: FLAG_OPTIONAL_NUMBER, \
    double: FLAG_NUMBER)
/* clang-format on */

/* These end a row. The member's type chooses the kind, so the two cannot disagree. */
#define INTO(member)                                                                               \
    .kind = KIND_OF(((struct arguments *)NULL)->member),                                           \
    .offset = offsetof(struct arguments, member)
#define RANGE(from, to) .lowest = (from), .highest = (to)

#endif
