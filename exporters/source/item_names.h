/* The identifiers of a document's glyphs, screens, fields and languages. */
#ifndef CGRAM_SOURCE_ITEM_NAMES_H
#define CGRAM_SOURCE_ITEM_NAMES_H

#include "generator.h"

/* Chooses the prefix, and names the generator's pictures and pages by the format's rules. */
bool cgram_name_items(struct cgram_generator *generator);

#endif
