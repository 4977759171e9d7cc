/* Shows the glyphs that a picture or a font would give, with the options that shape them. */
#ifndef EDITOR_IMPORT_DIALOG_H
#define EDITOR_IMPORT_DIALOG_H

#include "editor/session/state.h"

#include <adwaita.h>

#define EDITOR_TYPE_IMPORT_DIALOG (editor_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(EditorImportDialog, editor_import_dialog, EDITOR, IMPORT_DIALOG, AdwWindow)

/* `bytes` are a picture's or a font's, and the glyphs are named after `path`. */
void editor_import_dialog_present(GtkWindow *parent, struct session *session, GBytes *bytes,
                                  const char *path);
void editor_import_dialog_present_installed_fonts(GtkWindow *parent, struct session *session);

#endif
