/* Keeps a window's shortcuts working. GTK can leave the focus on a menu's item or a button that no
 * longer shows, and then no key reaches the window, not even Ctrl+S. */
#ifndef EDITOR_FOCUS_H
#define EDITOR_FOCUS_H

#include <gtk/gtk.h>

/* A focus that is lost goes back to where it was before, or else where win.focus-canvas puts it. */
void focus_keep_alive(GtkWindow *window);

#endif
