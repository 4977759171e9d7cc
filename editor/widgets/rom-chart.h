/* The ROM's 16x16 table. It emits "pointed" and "picked", each with a code. */
#ifndef EDITOR_ROM_CHART_H
#define EDITOR_ROM_CHART_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_ROM_CHART (editor_rom_chart_get_type())
G_DECLARE_FINAL_TYPE(EditorRomChart, editor_rom_chart, EDITOR, ROM_CHART, GtkDrawingArea)

void editor_rom_chart_bind(EditorRomChart *self, struct session *session);
/* The one pointed at. */
uint8_t editor_rom_chart_code(EditorRomChart *self);
/* Dims the codes that do not match, and points at the first that does. */
void editor_rom_chart_highlight(EditorRomChart *self, const bool matches[256]);

#endif
