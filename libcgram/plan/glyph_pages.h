/* A document without screens: its glyphs side by side, each in a slot of its own. */
#ifndef CGRAM_GLYPH_PAGES_H
#define CGRAM_GLYPH_PAGES_H

#include <cgram/plan.h>

void glyph_pages_lay_out(struct cgram_plan *plan);

#endif
