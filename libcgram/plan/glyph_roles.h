/* The glyphs that stand for a character, and those that are pinned to a slot. */
#ifndef CGRAM_GLYPH_ROLES_H
#define CGRAM_GLYPH_ROLES_H

#include <cgram/plan.h>

/* Fills in the plan's `characters` and `pins`, and reports those that cannot hold. */
void glyph_roles_find(struct cgram_plan *plan);
/* The document's glyph that stands for the character, or NULL. */
const struct cgram_glyph *glyph_for_character(const struct cgram_plan *plan, uint32_t character);

#endif
