/* All the screens at once, to choose from and to put in order. */
#ifndef EDITOR_OVERVIEW_H
#define EDITOR_OVERVIEW_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_OVERVIEW (editor_overview_get_type())
G_DECLARE_FINAL_TYPE(EditorOverview, editor_overview, EDITOR, OVERVIEW, AdwBin)

void editor_overview_bind(EditorOverview *self, struct session *session);

#endif
