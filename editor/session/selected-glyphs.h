/* Which glyphs are selected. There can be several, and session_glyph() is always among them.
 * They are kept by name, so that they stay selected as they move. */
#ifndef EDITOR_SELECTED_GLYPHS_H
#define EDITOR_SELECTED_GLYPHS_H

#include "state.h"

void session_select_glyph(struct session *session, size_t index);
/* `shown` becomes session_glyph(). */
void session_select_glyphs(struct session *session, size_t shown, const size_t *indexes,
                           size_t count);
/* Selects it alone, unless it is selected already. */
void session_ensure_glyph_selected(struct session *session, size_t index);
/* The glyphs in the document's order, in an array for the caller to free. */
GPtrArray *session_selected_glyphs(const struct session *session);
size_t session_index_of(const struct session *session, const struct cgram_glyph *glyph);

/* Within a command: selects these glyphs and shows the first. */
void session_set_selected_glyphs(struct session *session, size_t first, size_t count);

#endif
