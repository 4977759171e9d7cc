/* A window's .po files: it follows their changes, and has the actions that write and open them.
 *
 * win.extend-language and win.open-language each take a language's tag. */
#ifndef EDITOR_TRANSLATIONS_H
#define EDITOR_TRANSLATIONS_H

#include "session/state.h"

#include <gtk/gtk.h>

void translations_install(GtkWindow *window, struct session *session);

#endif
