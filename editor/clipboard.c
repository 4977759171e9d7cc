#include "clipboard.h"

void clipboard_install_actions(GtkWidgetClass *class, GtkWidgetActionActivateFunc edit)
{
    gtk_widget_class_install_action(class, "clipboard.cut", NULL, edit);
    gtk_widget_class_install_action(class, "clipboard.copy", NULL, edit);
    gtk_widget_class_install_action(class, "selection.delete", NULL, edit);
    gtk_widget_class_install_action(class, "selection.select-all", NULL, edit);
}

void clipboard_take_text(GtkWidget *widget, char *text)
{
    if (text)
        gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
    g_free(text);
}
