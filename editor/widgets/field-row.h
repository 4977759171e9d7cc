/* One field: a value to try, and its options. */
#ifndef EDITOR_FIELD_ROW_H
#define EDITOR_FIELD_ROW_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_FIELD_ROW (editor_field_row_get_type())
G_DECLARE_FINAL_TYPE(EditorFieldRow, editor_field_row, EDITOR, FIELD_ROW, GtkListBoxRow)

GtkWidget *editor_field_row_new(struct session *session, size_t index);
void editor_field_row_refresh(EditorFieldRow *self);
/* Shows its options, with the focus on its name, or hides them. */
void editor_field_row_open(EditorFieldRow *self, bool open);

#endif
