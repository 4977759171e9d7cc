/* The document's glyphs as a list or a grid: to search, select, arrange, and drag elsewhere.
 * What is dragged is the glyph's name, as a GtkStringObject. */
#ifndef EDITOR_GLYPH_LIST_H
#define EDITOR_GLYPH_LIST_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_GLYPH_LIST (editor_glyph_list_get_type())
G_DECLARE_FINAL_TYPE(EditorGlyphList, editor_glyph_list, EDITOR, GLYPH_LIST, GtkBox)

void editor_glyph_list_bind(EditorGlyphList *self, struct session *session);
void editor_glyph_list_start_search(EditorGlyphList *self);

#endif
