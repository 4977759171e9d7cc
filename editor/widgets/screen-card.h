/* One screen in the overview: its picture, its name and its slot count. */
#ifndef EDITOR_SCREEN_CARD_H
#define EDITOR_SCREEN_CARD_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_SCREEN_CARD (editor_screen_card_get_type())
G_DECLARE_FINAL_TYPE(EditorScreenCard, editor_screen_card, EDITOR, SCREEN_CARD, GtkBox)

void editor_screen_card_show(EditorScreenCard *self, const struct session *session, size_t index);

/* A screen's name, or a title for a page of glyphs; for the caller to free. */
char *screen_title(const struct session *session, size_t index);

#endif
