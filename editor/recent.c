#include "recent.h"

#include "widgets/menu.h"

#include <glib/gi18n.h>

#define MIME_TYPE "text/x-cgram"
#define MAX_ITEMS 8

void recent_add(const char *path)
{
    g_autofree char *uri = g_filename_to_uri(path, NULL, NULL);
    GtkRecentData data = {
        .mime_type = MIME_TYPE,
        .app_name = "cgram-editor",
        .app_exec = "cgram-editor %f",
    };

    /* GTK does not make the folder of its list. */
    g_mkdir_with_parents(g_get_user_data_dir(), 0700);
    if (uri)
        gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int newest_first(const void *one, const void *other)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)other),
                               gtk_recent_info_get_modified((GtkRecentInfo *)one));
}

static void fill(GMenu *menu)
{
    GList *items =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);

    g_menu_remove_all(menu);
    for (GList *at = items; at; at = at->next) {
        if (g_menu_model_get_n_items(G_MENU_MODEL(menu)) < MAX_ITEMS &&
            gtk_recent_info_has_application(at->data, "cgram-editor") &&
            gtk_recent_info_exists(at->data))
            menu_append_choice(menu, gtk_recent_info_get_display_name(at->data), "app.open-file",
                               gtk_recent_info_get_uri(at->data));
        gtk_recent_info_unref(at->data);
    }
    g_list_free(items);
    /* There is no such action, which shows the item as insensitive. */
    if (g_menu_model_get_n_items(G_MENU_MODEL(menu)) == 0)
        g_menu_append(menu, _("No Recent Files"), "app.none");
}

GMenuModel *recent_menu_new(void)
{
    GMenu *menu = g_menu_new();

    fill(menu);
    g_signal_connect_object(gtk_recent_manager_get_default(), "changed", G_CALLBACK(fill), menu,
                            G_CONNECT_SWAPPED);
    return G_MENU_MODEL(menu);
}
