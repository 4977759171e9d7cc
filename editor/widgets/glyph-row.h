/* One glyph in the list: a row with its name, or in the grid only its picture. */
#ifndef EDITOR_GLYPH_ROW_H
#define EDITOR_GLYPH_ROW_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_GLYPH_ROW (editor_glyph_row_get_type())
G_DECLARE_FINAL_TYPE(EditorGlyphRow, editor_glyph_row, EDITOR, GLYPH_ROW, GtkBox)

GtkWidget *editor_glyph_row_new(struct session *session);
/* Shows the glyph of that name as it is now. */
void editor_glyph_row_show(EditorGlyphRow *self, const char *name, bool in_grid);
/* Does nothing unless this is the row's glyph. */
void editor_glyph_row_update_dots(EditorGlyphRow *self, const struct cgram_glyph *glyph);
/* False if the glyph has gone. */
bool editor_glyph_row_find(EditorGlyphRow *self, size_t *index);

/* Of a name that is dragged from a row: its session, and its glyphs as session_copy_glyphs() gives
 * them. Both are NULL for a name from elsewhere. */
const struct session *dragged_glyphs_session(GObject *name);
const char *dragged_glyphs_text(GObject *name);

#endif
