/* A choice's rows, as lines of text. The display shows the one that is being edited. */
#ifndef EDITOR_CHOICE_EDITOR_H
#define EDITOR_CHOICE_EDITOR_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_CHOICE_EDITOR (editor_choice_editor_get_type())
G_DECLARE_FINAL_TYPE(EditorChoiceEditor, editor_choice_editor, EDITOR, CHOICE_EDITOR, GtkBox)

void editor_choice_editor_show(EditorChoiceEditor *self, struct session *session, size_t field);

#endif
