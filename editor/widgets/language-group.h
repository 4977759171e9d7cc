/* The document's languages and its alphabet. */
#ifndef EDITOR_LANGUAGE_GROUP_H
#define EDITOR_LANGUAGE_GROUP_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_LANGUAGE_GROUP (editor_language_group_get_type())
G_DECLARE_FINAL_TYPE(EditorLanguageGroup, editor_language_group, EDITOR, LANGUAGE_GROUP,
                     AdwPreferencesGroup)

void editor_language_group_bind(EditorLanguageGroup *self, struct session *session);
/* The box in which a new language's tag is typed. */
GtkWidget *editor_language_group_tag_entry(EditorLanguageGroup *self);

#endif
