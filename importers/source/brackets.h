/* Gathers the lists in brackets, and the strings of bytes, each with the name that it is given. */
#ifndef CGRAM_IMPORT_BRACKETS_H
#define CGRAM_IMPORT_BRACKETS_H

#include "importers/source/program.h"

bool brackets_gather(struct program *program);

#endif
