#include "paths.h"

#include <glib/gi18n.h>

#define MAX_LINKS 40

GFile *path_resolve(const char *path)
{
    GFile *file = g_file_new_for_path(path);

    for (int i = 0; i < MAX_LINKS; i++) {
        g_autofree char *target = g_file_read_link(g_file_peek_path(file), NULL);
        if (!target)
            break;

        g_autoptr(GFile) folder = g_file_get_parent(file);
        g_object_unref(file);
        file = g_file_resolve_relative_path(folder, target);
    }
    return file;
}

char *path_beside_program(const char *program_name, const char *relative_path)
{
    g_autofree char *found = program_name ? g_find_program_in_path(program_name) : NULL;

    if (!found)
        return NULL;

    g_autoptr(GFile) program = path_resolve(found);
    g_autoptr(GFile) folder = g_file_get_parent(program);
    return g_canonicalize_filename(relative_path, g_file_peek_path(folder));
}

char *path_folder_label(const char *path)
{
    g_autofree char *folder_path = g_path_get_dirname(path);
    g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
    g_autoptr(GFile) home = g_file_new_for_path(g_get_home_dir());
    g_autofree char *from_home = g_file_get_relative_path(home, folder);
    g_autofree char *shown = g_filename_display_name(from_home ? from_home : folder_path);

    if (g_file_equal(folder, home))
        return g_strdup(_("Home"));
    return g_strconcat(from_home ? "~" G_DIR_SEPARATOR_S : "", shown, NULL);
}
