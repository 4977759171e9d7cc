/* The document in any export format, kept up to date. */
#ifndef EDITOR_CODE_PANE_H
#define EDITOR_CODE_PANE_H

#include "editor/code.h"

#include <adwaita.h>

#define EDITOR_TYPE_CODE_PANE (editor_code_pane_get_type())
G_DECLARE_FINAL_TYPE(EditorCodePane, editor_code_pane, EDITOR, CODE_PANE, GtkBox)

/* Adds the action win.format. */
void editor_code_pane_bind(EditorCodePane *self, struct session *session);
struct code_options editor_code_pane_options(EditorCodePane *self);

#endif
