/* The canvas with its tools and the frame strip. */
#ifndef EDITOR_DRAWING_VIEW_H
#define EDITOR_DRAWING_VIEW_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_DRAWING_VIEW (editor_drawing_view_get_type())
G_DECLARE_FINAL_TYPE(EditorDrawingView, editor_drawing_view, EDITOR, DRAWING_VIEW, AdwBin)

/* Adds the actions win.tool, win.zoom-in, win.zoom-out and win.zoom-to-fit. */
void editor_drawing_view_bind(EditorDrawingView *self, struct session *session);
/* False if the view is hidden. */
bool editor_drawing_view_focus_canvas(EditorDrawingView *self);

#endif
