/* A button that counts the document's problems, and the list that it opens. */
#ifndef EDITOR_PROBLEM_LIST_H
#define EDITOR_PROBLEM_LIST_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_PROBLEM_LIST (editor_problem_list_get_type())
G_DECLARE_FINAL_TYPE(EditorProblemList, editor_problem_list, EDITOR, PROBLEM_LIST, AdwBin)

void editor_problem_list_bind(EditorProblemList *self, struct session *session);
void editor_problem_list_open(EditorProblemList *self);

#endif
