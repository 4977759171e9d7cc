/* Numbers or dots with no program around them: "0, 10, 31, ...", "heart: 00 0a 1f ...", ".#.#.". */
#ifndef CGRAM_IMPORT_BARE_LIST_H
#define CGRAM_IMPORT_BARE_LIST_H

#include "importers/source/program.h"

bool bare_list_recognise(const char *text);
bool bare_list_gather(struct program *program);

#endif
