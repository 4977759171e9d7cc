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

void shortcuts_install(GtkWindow *window);
void shortcuts_present(GtkWindow *parent);

#endif
