/* The desktop's list of recent files. */
#ifndef EDITOR_RECENT_H
#define EDITOR_RECENT_H

#include <gtk/gtk.h>

void recent_add(const char *path);
/* A menu of the files that this editor has opened, kept up to date. Its items run app.open-file. */
GMenuModel *recent_menu_new(void);

#endif
