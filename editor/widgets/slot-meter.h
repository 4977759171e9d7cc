/* What holds each slot on the screen that shows. */
#ifndef EDITOR_SLOT_METER_H
#define EDITOR_SLOT_METER_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_SLOT_METER (editor_slot_meter_get_type())
G_DECLARE_FINAL_TYPE(EditorSlotMeter, editor_slot_meter, EDITOR, SLOT_METER, GtkBox)

void editor_slot_meter_bind(EditorSlotMeter *self, struct session *session);

#endif
