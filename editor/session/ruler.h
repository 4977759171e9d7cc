/* Splits a row's text into tokens, and tells how many cells each takes in a document. */
#ifndef EDITOR_RULER_H
#define EDITOR_RULER_H

#include "sheet.h"

/* The bytes of the first character with its accents, or of the first "{name}". */
size_t token_size(const char *text);
/* The name in "{name}", for the caller to free; NULL for any other token. */
char *token_name(const char *token);
/* "{name}", interned. */
const char *token_of_name(const char *name);

struct ruler;

struct ruler *ruler_new(const struct cgram_document *document);
void ruler_free(struct ruler *ruler);
/* The piece that a token makes, at column 0 of row 0. */
struct piece ruler_measure(struct ruler *ruler, const char *token);

#endif
