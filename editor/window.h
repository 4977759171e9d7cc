/* A window: one session, and the parts that show it. */
#ifndef EDITOR_WINDOW_H
#define EDITOR_WINDOW_H

#include "session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_WINDOW (editor_window_get_type())
G_DECLARE_FINAL_TYPE(EditorWindow, editor_window, EDITOR, WINDOW, AdwApplicationWindow)

EditorWindow *editor_window_new(GtkApplication *application);
const struct session *editor_window_session(EditorWindow *self);
/* Both tell the user of a failure. The second is false if no work was recovered. */
void editor_window_open(EditorWindow *self, const char *path);
bool editor_window_recover(EditorWindow *self);

#endif
