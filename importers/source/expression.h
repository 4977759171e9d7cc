/* Constant expressions. */
#ifndef CGRAM_IMPORT_EXPRESSION_H
#define CGRAM_IMPORT_EXPRESSION_H

#include "importers/source/program.h"

/* For one TOKEN_NUMBER. */
bool evaluate_number(const struct tokens *tokens, size_t at, struct number *number);
/* Works out the tokens from `at` up to `end`. */
bool evaluate(const struct program *program, size_t at, size_t end, struct number *number);

struct binding {
    struct span name;
    struct number number;
};

/* The same, with some names standing for numbers. */
bool evaluate_with(const struct program *program, size_t at, size_t end,
                   const struct binding *bindings, size_t count, struct number *number);

#endif
