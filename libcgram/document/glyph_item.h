/* A document's glyphs. */
#ifndef CGRAM_GLYPH_ITEM_H
#define CGRAM_GLYPH_ITEM_H

#include "items.h"

bool glyph_init(struct cgram_glyph *glyph, enum cgram_cell cell);
/* Returns whether a dot was lost. */
bool glyph_change_cell(struct cgram_glyph *glyph, enum cgram_cell cell);

#endif
