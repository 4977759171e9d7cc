/* The module's glass, to look at and to type on. */
#ifndef EDITOR_DISPLAY_AREA_H
#define EDITOR_DISPLAY_AREA_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_DISPLAY_AREA (editor_display_area_get_type())
G_DECLARE_FINAL_TYPE(EditorDisplayArea, editor_display_area, EDITOR, DISPLAY_AREA, GtkWidget)

void editor_display_area_bind(EditorDisplayArea *self, struct session *session);
/* The most that a panel of two rows may take. One of four rows gets a third more. */
void editor_display_area_limit_height(EditorDisplayArea *self, int height);
void editor_display_area_open_inserter(EditorDisplayArea *self);

#endif
