/* A window's actions on screens, fields and the module's settings, and their keys. */
#ifndef EDITOR_SCREEN_COMMANDS_H
#define EDITOR_SCREEN_COMMANDS_H

#include "shortcuts.h"
#include "widgets/display-view.h"

extern const struct shortcut screen_shortcuts[];

void screen_commands_install(GtkWindow *window, struct session *session, EditorDisplayView *view);

#endif
