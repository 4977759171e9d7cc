/* The module's glass, to look at and to type on. */
#ifndef EDITOR_DISPLAY_H
#define EDITOR_DISPLAY_H

#include "editor/session/session.h"

#include <adwaita.h>

#define EDITOR_TYPE_DISPLAY (editor_display_get_type())
G_DECLARE_FINAL_TYPE(EditorDisplay, editor_display, EDITOR, DISPLAY, GtkDrawingArea)

/* Its "content-height" is the most that a panel of two rows takes. */
void editor_display_bind(EditorDisplay *self, struct session *session);
void editor_display_open_inserter(EditorDisplay *self);

#endif
