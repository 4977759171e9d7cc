/* Commands that change, move or delete glyphs. */
#ifndef EDITOR_GLYPHS_H
#define EDITOR_GLYPHS_H

#include "state.h"

/* On all the selected glyphs. `to` is where the first of them ends up. */
void session_delete_glyphs(struct session *session);
void session_move_glyphs(struct session *session, size_t to);

/* On session_glyph(). */
void session_pin_glyph(struct session *session, int slot);
/* "" for none. */
bool session_set_character(struct session *session, const char *text);
void session_resize_glyph(struct session *session, unsigned columns, unsigned rows);

bool session_rename(struct session *session, enum cgram_kind kind, size_t index, const char *name);

#endif
