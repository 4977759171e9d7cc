/* What the planner needs of a document beyond the public functions. */
#ifndef CGRAM_SOURCE_H
#define CGRAM_SOURCE_H

#include "asset.h"

#include <cgram/document.h>

/* A built-in .cgram file for its glyphs alone: it has no ROM, which saves reading one. */
struct cgram_document *document_of_asset(const struct cgram_asset *asset,
                                         struct cgram_report *report);

/* NULL if there is no such pack. */
const struct cgram_asset *pack_asset(const char *name);

/* Where a row's text starts, and where a setting was made. */
struct cgram_place document_row_place(const struct cgram_document *document,
                                      const struct cgram_screen *screen, unsigned row);
struct cgram_place document_marker_place(const struct cgram_document *document,
                                         const struct cgram_screen *screen);
struct cgram_place document_choice_place(const struct cgram_document *document, size_t index,
                                         size_t choice);
struct cgram_place document_cell_place(const struct cgram_document *document);
struct cgram_place document_alphabet_place(const struct cgram_document *document);

#endif
