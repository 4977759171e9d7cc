/* Gathers rows that stand in statements rather than in brackets. */
#ifndef CGRAM_IMPORT_STATEMENTS_H
#define CGRAM_IMPORT_STATEMENTS_H

#include "importers/source/program.h"

bool statements_gather(struct program *program);

#endif
