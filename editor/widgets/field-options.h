/* A field's name, and the options that its kind has. */
#ifndef EDITOR_FIELD_OPTIONS_H
#define EDITOR_FIELD_OPTIONS_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_FIELD_OPTIONS (editor_field_options_get_type())
G_DECLARE_FINAL_TYPE(EditorFieldOptions, editor_field_options, EDITOR, FIELD_OPTIONS, GtkBox)

EditorFieldOptions *editor_field_options_new(struct session *session, size_t index);
void editor_field_options_refresh(EditorFieldOptions *self);
void editor_field_options_focus_name(EditorFieldOptions *self);

#endif
