/* A widget's menu, opened by a right click, a long press, the Menu key or Shift+F10. */
#ifndef EDITOR_CONTEXT_MENU_H
#define EDITOR_CONTEXT_MENU_H

#include <gtk/gtk.h>

/* Selects what is at `point`, which is NULL when a key opens the menu. Returns a new reference to
 * the menu, or NULL for none. */
typedef GMenuModel *context_menu_func(void *context, const graphene_point_t *point);

/* The menu's actions are looked for from the widget upwards. */
void context_menu_attach(GtkWidget *widget, context_menu_func *make_menu, void *context);
/* Cut, Copy, Paste and Delete, as a section to build a menu around. */
void context_menu_append_editing(GMenu *menu);

#endif
