#include "accessible-names.h"

#include <adwaita.h>

/* A split button and a drop-down keep their tooltip above their inner button. */
static const char *tooltip_of(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);
    const char *own = gtk_widget_get_tooltip_text(widget);

    if (own || !(ADW_IS_SPLIT_BUTTON(parent) || GTK_IS_DROP_DOWN(parent)))
        return own;
    return gtk_widget_get_tooltip_text(parent);
}

/* Left alone, GTK 4.8 calls these "GtkImage" or the like, and a mnemonic's button "_Open Open". */
static void give_name(GtkWidget *widget)
{
    bool labelled = GTK_IS_BUTTON(widget) && gtk_button_get_label(GTK_BUTTON(widget));

    if (labelled && gtk_button_get_use_underline(GTK_BUTTON(widget)))
        gtk_accessible_reset_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
    else if (!labelled && tooltip_of(widget))
        gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       tooltip_of(widget), -1);
}

static gboolean on_any_map(GSignalInvocationHint *hint G_GNUC_UNUSED, unsigned count G_GNUC_UNUSED,
                           const GValue *values, void *data G_GNUC_UNUSED)
{
    GtkWidget *widget = g_value_get_object(values);

    if (!(GTK_IS_BUTTON(widget) || GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget) ||
          GTK_IS_SPIN_BUTTON(widget) || GTK_IS_ENTRY(widget)))
        return TRUE;
    give_name(widget);
    g_signal_handlers_disconnect_by_func(widget, give_name, NULL);
    g_signal_connect(widget, "notify::tooltip-text", G_CALLBACK(give_name), NULL);
    g_signal_connect(widget, "notify::label", G_CALLBACK(give_name), NULL);
    return TRUE;
}

void accessible_names_install(void)
{
    void *widget_class = g_type_class_ref(GTK_TYPE_WIDGET);

    g_signal_add_emission_hook(g_signal_lookup("map", GTK_TYPE_WIDGET), 0, on_any_map, widget_class,
                               g_type_class_unref);
}
