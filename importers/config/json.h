/* The items of cgram's own JSON. Each function adds one to the document. */
#ifndef CGRAM_IMPORT_JSON_H
#define CGRAM_IMPORT_JSON_H

#include "importers/config/tree.h"

bool json_read_glyph(const struct tree *tree, size_t map);
bool json_read_field(const struct tree *tree, size_t map);
bool json_read_screen(const struct tree *tree, size_t map);

#endif
