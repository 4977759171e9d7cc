/* The display with what surrounds it: screens, the module's settings, slots and problems. */
#ifndef EDITOR_DISPLAY_VIEW_H
#define EDITOR_DISPLAY_VIEW_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_DISPLAY_VIEW (editor_display_view_get_type())
G_DECLARE_FINAL_TYPE(EditorDisplayView, editor_display_view, EDITOR, DISPLAY_VIEW, GtkBox)

void editor_display_view_bind(EditorDisplayView *self, struct session *session);
/* The greatest height of the glass itself. */
void editor_display_view_limit_height(EditorDisplayView *self, int height);
void editor_display_view_focus_display(EditorDisplayView *self);
/* While the overview shows, the view expands, and the window gives it the canvas's room. */
void editor_display_view_toggle_overview(EditorDisplayView *self);
void editor_display_view_show_problems(EditorDisplayView *self);
void editor_display_view_open_inserter(EditorDisplayView *self);

#endif
