/* A popover that finds a glyph, a field, an icon or a ROM character by name, to put at the caret.
 */
#ifndef EDITOR_INSERTER_H
#define EDITOR_INSERTER_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_INSERTER (editor_inserter_get_type())
G_DECLARE_FINAL_TYPE(EditorInserter, editor_inserter, EDITOR, INSERTER, GtkPopover)

/* It must have a parent. */
void editor_inserter_open(EditorInserter *self, struct session *session);

#endif
