/* Finds slots where a program sets the CGRAM address and then sends an array in a loop. */
#ifndef CGRAM_IMPORT_ADDRESSES_H
#define CGRAM_IMPORT_ADDRESSES_H

#include "importers/source/program.h"

/* Looks at one call, whose function is named at `word`. */
void addresses_follow_call(const struct program *program, size_t word);
/* Looks at a whole program in assembler. */
void addresses_follow_instructions(const struct program *program);

#endif
