/* A window's actions on glyphs, frames and dots. */
#ifndef EDITOR_GLYPH_COMMANDS_H
#define EDITOR_GLYPH_COMMANDS_H

#include "session/state.h"

#include <gtk/gtk.h>

void glyph_commands_install(GtkWindow *window, struct session *session);

#endif
