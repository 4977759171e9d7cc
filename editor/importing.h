/* The actions paste, import, add-from-font and open-rom, and dropping files on a window. */
#ifndef EDITOR_IMPORTING_H
#define EDITOR_IMPORTING_H

#include "session/state.h"

#include <adwaita.h>

void importing_install(AdwApplicationWindow *window, struct session *session);
/* If the file is a picture or a font, opens its preview. False for any other file. */
bool importing_preview_file(GtkWindow *window, struct session *session, const char *path);

#endif
