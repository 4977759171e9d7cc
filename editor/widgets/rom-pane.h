/* The ROM chart with its search, and the name of the character pointed at. */
#ifndef EDITOR_ROM_PANE_H
#define EDITOR_ROM_PANE_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_ROM_PANE (editor_rom_pane_get_type())
G_DECLARE_FINAL_TYPE(EditorRomPane, editor_rom_pane, EDITOR, ROM_PANE, GtkBox)

void editor_rom_pane_bind(EditorRomPane *self, struct session *session);

#endif
