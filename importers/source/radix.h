/* Microchip's MPASM reads a bare 10 as sixteen, unless the program says otherwise. */
#ifndef CGRAM_IMPORT_RADIX_H
#define CGRAM_IMPORT_RADIX_H

#include "importers/source/program.h"

/* Sets `bare_hex` in the tokens. Warns if the program leaves it in doubt. */
void radix_learn(struct program *program);

#endif
