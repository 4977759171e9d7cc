/* The colour of a widget's text, asked for in the way that the installed GTK prefers. */
#ifndef EDITOR_TEXT_COLOR_H
#define EDITOR_TEXT_COLOR_H

#include <gtk/gtk.h>

static inline GdkRGBA text_color_of(GtkWidget *widget)
{
    GdkRGBA color;

#if GTK_CHECK_VERSION(4, 10, 0)
    gtk_widget_get_color(widget, &color);
#else
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &color);
#endif
    return color;
}

#endif
