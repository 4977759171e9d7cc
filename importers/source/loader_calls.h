/* Follows the calls that hand an array to the display: they prove it a glyph, and give its slot. */
#ifndef CGRAM_IMPORT_LOADER_CALLS_H
#define CGRAM_IMPORT_LOADER_CALLS_H

#include "importers/source/program.h"

/* The arrays must be in the order of the text. */
void loader_calls_follow(struct program *program);

#endif
