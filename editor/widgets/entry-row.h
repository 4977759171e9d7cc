/* Showing the document's value in an AdwEntryRow. */
#ifndef EDITOR_ENTRY_ROW_H
#define EDITOR_ENTRY_ROW_H

#include <adwaita.h>

/* Without this care, the row would treat the text as the user's edit and show its Apply button. */
static inline void entry_row_show(GtkEditable *row, const char *text)
{
    g_object_set_data_full(G_OBJECT(row), "shown", g_strdup(text), g_free);
    if (g_str_equal(gtk_editable_get_text(row), text))
        return;
    adw_entry_row_set_show_apply_button(ADW_ENTRY_ROW(row), FALSE);
    gtk_editable_set_text(row, text);
    adw_entry_row_set_show_apply_button(ADW_ENTRY_ROW(row), TRUE);
}

static inline gboolean entry_row_edited(GtkEditable *row)
{
    return g_strcmp0(gtk_editable_get_text(row), g_object_get_data(G_OBJECT(row), "shown")) != 0;
}

#endif
