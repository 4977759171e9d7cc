/* A window's actions on screens, fields and the module's settings. */
#ifndef EDITOR_SCREEN_COMMANDS_H
#define EDITOR_SCREEN_COMMANDS_H

#include "widgets/display-view.h"

void screen_commands_install(GtkWindow *window, struct session *session, EditorDisplayView *view);

#endif
