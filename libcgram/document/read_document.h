/* Reads a whole .cgram file. Its public entry is cgram_document_parse(). */
#ifndef CGRAM_READ_DOCUMENT_H
#define CGRAM_READ_DOCUMENT_H

#include "asset.h"

#include <cgram/document.h>

/* A built-in .cgram file for its glyphs alone: it has no ROM, which saves reading one. */
struct cgram_document *document_of_asset(const struct cgram_asset *asset,
                                         struct cgram_report *report);

#endif
