/* The selected glyph's name, character, slot and size. */
#ifndef EDITOR_GLYPH_PANE_H
#define EDITOR_GLYPH_PANE_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_GLYPH_PANE (editor_glyph_pane_get_type())
G_DECLARE_FINAL_TYPE(EditorGlyphPane, editor_glyph_pane, EDITOR, GLYPH_PANE, AdwBin)

void editor_glyph_pane_bind(EditorGlyphPane *self, struct session *session);
void editor_glyph_pane_focus_name(EditorGlyphPane *self);

#endif
