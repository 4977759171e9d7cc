/* Lists of rows: collecting them, and what is known of them. */
#ifndef CGRAM_IMPORT_ARRAY_H
#define CGRAM_IMPORT_ARRAY_H

#include "importers/source/program.h"

/* Rows are added to the array that was begun last, which is then kept or dropped. */
struct array array_begin(const struct program *program, size_t token);
void array_add(struct program *program, struct array *array, struct number number);
void array_add_unknown(struct program *program, struct array *array, const char *text);
/* Adds each item between the commas. */
void array_add_items(struct program *program, struct array *array, size_t at, size_t end);
void array_drop(struct program *program, const struct array *array);
bool array_keep(struct program *program, const struct array *array);
/* The index after the last array that is in one table with `first`. */
size_t arrays_table_end(const struct program *program, size_t first);

const uint8_t *array_rows(const struct program *program, const struct array *array);
/* Whether the program changes its items as it runs. */
bool array_is_written(const struct program *program, const struct array *array);

/* In array_value.c. Adds the rows of "[0] * 2 + [31; 6]", or of strings side by side. Returns the
 * token after them. */
size_t array_add_value(struct program *program, struct array *array, size_t at);

#endif
