/* Slots from the instruction that points at CGRAM before a loop sends an array. */
#ifndef CGRAM_IMPORT_ADDRESSES_H
#define CGRAM_IMPORT_ADDRESSES_H

#include "importers/source/program.h"

void address_follow_call(const struct program *program, size_t word);
void addresses_follow_instructions(const struct program *program);

#endif
