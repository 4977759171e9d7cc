/* Measures how many cells a token takes in a document. */
#ifndef EDITOR_RULER_H
#define EDITOR_RULER_H

#include "piece.h"

#include <cgram/cgram.h>

struct ruler;

struct ruler *ruler_new(const struct cgram_document *document);
void ruler_free(struct ruler *ruler);
/* The piece that a token makes, at column 0 of row 0. */
struct piece ruler_measure(struct ruler *ruler, const char *token);

#endif
