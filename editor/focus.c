#include "focus.h"

struct focus {
    GtkWindow *window;
    GWeakRef previous; /* the last focus outside a menu */
    GSignalGroup *focused;
    unsigned pending_check;
};

static bool takes_keys(GtkWidget *widget)
{
    return widget && gtk_widget_get_mapped(widget) && gtk_widget_is_sensitive(widget);
}

static gboolean check(void *data)
{
    struct focus *focus = data;
    g_autoptr(GtkWidget) previous = g_weak_ref_get(&focus->previous);

    focus->pending_check = 0;
    if (!gtk_widget_get_mapped(GTK_WIDGET(focus->window)) ||
        takes_keys(gtk_window_get_focus(focus->window)))
        return G_SOURCE_REMOVE;
    if (!takes_keys(previous) || !gtk_widget_grab_focus(previous))
        gtk_widget_activate_action(GTK_WIDGET(focus->window), "win.focus-canvas", NULL);
    return G_SOURCE_REMOVE;
}

/* It waits until the menu has closed, but must come before the next key. */
static void check_soon(struct focus *focus)
{
    if (!focus->pending_check)
        focus->pending_check = g_idle_add_full(G_PRIORITY_HIGH, check, focus, NULL);
}

static void on_focus_moved(struct focus *focus)
{
    GtkWidget *widget = gtk_window_get_focus(focus->window);

    g_signal_group_set_target(focus->focused, widget);
    if (!widget || gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER))
        check_soon(focus);
    else
        g_weak_ref_set(&focus->previous, widget);
}

static void on_window_gone(struct focus *focus)
{
    g_signal_handlers_disconnect_by_data(focus->window, focus);
    g_object_unref(focus->focused);
    g_clear_handle_id(&focus->pending_check, g_source_remove);
    g_weak_ref_clear(&focus->previous);
    g_free(focus);
}

void focus_keep_alive(GtkWindow *window)
{
    struct focus *focus = g_new(struct focus, 1);

    *focus = (struct focus){window, .focused = g_signal_group_new(GTK_TYPE_WIDGET)};
    g_weak_ref_init(&focus->previous, NULL);
    g_signal_group_connect_swapped(focus->focused, "unmap", G_CALLBACK(check_soon), focus);
    g_signal_connect_swapped(window, "notify::focus-widget", G_CALLBACK(on_focus_moved), focus);
    g_signal_connect_swapped(window, "unrealize", G_CALLBACK(on_window_gone), focus);
}
