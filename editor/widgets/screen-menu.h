/* The menus around the display. Each is a new reference. */
#ifndef EDITOR_SCREEN_MENU_H
#define EDITOR_SCREEN_MENU_H

#include "editor/session/state.h"

#include <gio/gio.h>

/* The commands on the selected screen. */
GMenuModel *screen_menu_commands(void);
/* The screens to choose from, and those commands. */
GMenuModel *screen_menu_screens(const struct session *session);
/* The panels, colours, ROMs and cells. */
GMenuModel *screen_menu_module(void);
GMenuModel *screen_menu_languages(const struct session *session);
/* The commands on a list's rows. */
GMenuModel *screen_menu_rows(void);
/* The kinds of field that can be added. */
GMenuModel *screen_menu_new_field(void);

#endif
