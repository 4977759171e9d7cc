/* The keyboard shortcuts, and the window that lists them. */
#ifndef EDITOR_SHORTCUTS_H
#define EDITOR_SHORTCUTS_H

#include <gtk/gtk.h>

/* The modifier of most shortcuts. GTK 4 has no name for it. */
#ifdef GDK_WINDOWING_MACOS
#define PRIMARY_MASK GDK_META_MASK
#else
#define PRIMARY_MASK GDK_CONTROL_MASK
#endif

/* A row with no keys starts a group, and one with no title ends the table. */
struct shortcut {
    const char *title;
    const char *keys;     /* apart by spaces; "<Control>" stands for the primary modifier */
    const char *action;   /* NULL for a key that a widget handles itself */
    gboolean after_focus; /* the focused widget gets the key first, and may have the action */
};

void shortcuts_install(GtkWindow *window);
void shortcuts_present(GtkWindow *parent);

#endif
