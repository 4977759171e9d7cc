/* The fields, the selected screen's settings, and the languages. */
#ifndef EDITOR_SCREEN_PANE_H
#define EDITOR_SCREEN_PANE_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_SCREEN_PANE (editor_screen_pane_get_type())
G_DECLARE_FINAL_TYPE(EditorScreenPane, editor_screen_pane, EDITOR, SCREEN_PANE, AdwBin)

/* Also gives the window the actions that open this pane, such as win.add-field. */
void editor_screen_pane_bind(EditorScreenPane *self, struct session *session);

#endif
