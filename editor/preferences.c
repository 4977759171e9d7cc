#include "preferences.h"

#include <glib.h>

#define GROUP "editor"

static char *file_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "cgram", "editor.ini", NULL);
}

static GKeyFile *load(void)
{
    g_autofree char *path = file_path();
    GKeyFile *file = g_key_file_new();

    g_key_file_load_from_file(file, path, G_KEY_FILE_KEEP_COMMENTS, NULL);
    return file;
}

char *preferences_get(const char *key, const char *fallback)
{
    g_autoptr(GKeyFile) file = load();
    char *value = g_key_file_get_string(file, GROUP, key, NULL);

    return value ? value : g_strdup(fallback);
}

/* A failure is not reported: the choice is only forgotten. */
void preferences_set(const char *key, const char *value)
{
    g_autoptr(GKeyFile) file = load();
    g_autofree char *old = g_key_file_get_string(file, GROUP, key, NULL);
    g_autofree char *path = file_path();
    g_autofree char *folder = g_path_get_dirname(path);

    if (g_strcmp0(old, value) == 0)
        return;
    g_key_file_set_string(file, GROUP, key, value);
    g_mkdir_with_parents(folder, 0700);
    g_key_file_save_to_file(file, path, NULL);
}
