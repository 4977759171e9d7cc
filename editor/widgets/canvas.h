/* The dots to draw on, with each row's hex beside them. It belongs in a scrolled window. */
#ifndef EDITOR_CANVAS_H
#define EDITOR_CANVAS_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_CANVAS (editor_canvas_get_type())
G_DECLARE_FINAL_TYPE(EditorCanvas, editor_canvas, EDITOR, CANVAS, GtkWidget)

void editor_canvas_bind(EditorCanvas *self, struct session *session);
bool editor_canvas_focus(EditorCanvas *self);
/* Marks the dots of the frame before. */
void editor_canvas_show_onion_skin(EditorCanvas *self, bool shown);
/* Zooms in by `steps`, or out if that is negative. With 0 the dots fill the room again. */
void editor_canvas_zoom(EditorCanvas *self, int steps);
/* Clears the selected dots, or else the one at the keyboard's cursor. */
void editor_canvas_delete(EditorCanvas *self);

#endif
