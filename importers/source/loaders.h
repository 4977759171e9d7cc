/* A loader is a function that loads a glyph into a slot, such as createChar(). It is recognised by
 * its name, or by the instruction that its body sends. */
#ifndef CGRAM_IMPORT_LOADERS_H
#define CGRAM_IMPORT_LOADERS_H

#include "importers/source/expression.h"

#define ROWS_IN_SLOT 8

/* Finds the program's own functions that define a glyph. */
void loaders_learn(struct program *program);

/* Whether the token is the name in a call of a loader. */
bool is_loader(const struct program *program, size_t word);
/* A name such as "set_char" is too common to prove that its argument is a glyph. */
bool may_be_loader(const struct program *program, size_t word);
bool is_definition(const struct tokens *tokens, size_t word);
/* Counts from 1. Past the last, the range is empty. */
struct range call_argument(const struct tokens *tokens, size_t open, unsigned number);
struct range loader_slot_argument(const struct program *program, size_t open);
/* The slot that a loader's number selects, or CGRAM_NO_SLOT. */
int8_t loader_slot_of(int64_t number);
/* The same for the number in a call. */
int loader_slot(const struct program *program, size_t open);

/* The slot at whose top an instruction points, or CGRAM_NO_SLOT. */
int instruction_slot(int64_t instruction);
/* Works out an instruction. An undefined name such as LCD_SETCGRAMADDR counts as 0x40.
 * `variable` may be NULL. */
bool instruction_evaluate(const struct program *program, struct range range,
                          const struct binding *variable, int64_t *instruction);

#endif
