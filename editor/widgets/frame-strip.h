/* An animation's frames and their durations. */
#ifndef EDITOR_FRAME_STRIP_H
#define EDITOR_FRAME_STRIP_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_FRAME_STRIP (editor_frame_strip_get_type())
G_DECLARE_FINAL_TYPE(EditorFrameStrip, editor_frame_strip, EDITOR, FRAME_STRIP, GtkBox)

void editor_frame_strip_bind(EditorFrameStrip *self, struct session *session);

#endif
