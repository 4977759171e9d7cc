/* Finds the characters that a table's glyphs stand for, from their keys or from the code points
 * beside their rows. */
#ifndef CGRAM_IMPORT_CHARACTERS_H
#define CGRAM_IMPORT_CHARACTERS_H

#include "importers/source/program.h"

void characters_find(struct program *program);

#endif
