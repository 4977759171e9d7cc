/* The built-in packs of glyphs. */
#ifndef CGRAM_PACKS_H
#define CGRAM_PACKS_H

#include "asset.h"

/* NULL if there is no such pack. */
const struct cgram_asset *pack_asset(const char *name);

#endif
