/* The document's name and folder in the header bar, with a mark while it has unsaved changes. */
#ifndef EDITOR_TITLE_H
#define EDITOR_TITLE_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_TITLE (editor_title_get_type())
G_DECLARE_FINAL_TYPE(EditorTitle, editor_title, EDITOR, TITLE, GtkBox)

/* Also sets the window's own title. */
void editor_title_bind(EditorTitle *self, struct session *session);

#endif
