/* Cut, Copy, Delete and Select All. The window sends each to the widget that has the focus, under
 * the name that GTK's text widgets use. What Paste does depends on what the clipboard holds, so the
 * window does it for every widget that has no "clipboard.paste" of its own. */
#ifndef EDITOR_CLIPBOARD_H
#define EDITOR_CLIPBOARD_H

#include <gtk/gtk.h>

/* `edit` gets "clipboard.cut", "clipboard.copy", "selection.delete" or "selection.select-all". */
void clipboard_install_actions(GtkWidgetClass *class, GtkWidgetActionActivateFunc edit);
/* Puts the text on the clipboard, and frees it. NULL does nothing. */
void clipboard_take_text(GtkWidget *widget, char *text);

#endif
