/* The built-in packs, to search and to take glyphs from. */
#ifndef EDITOR_PACK_PANE_H
#define EDITOR_PACK_PANE_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_PACK_PANE (editor_pack_pane_get_type())
G_DECLARE_FINAL_TYPE(EditorPackPane, editor_pack_pane, EDITOR, PACK_PANE, GtkBox)

void editor_pack_pane_bind(EditorPackPane *self, struct session *session);

#endif
