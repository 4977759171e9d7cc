/* Gathers rows that a program sends one by one, after the instruction that points at CGRAM. */
#ifndef CGRAM_IMPORT_SENT_ROWS_H
#define CGRAM_IMPORT_SENT_ROWS_H

#include "importers/source/program.h"

bool sent_rows_gather(struct program *program);

#endif
