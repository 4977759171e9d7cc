#include "path.h"

#include "system/system.h"

#include <stdio.h>
#include <string.h>

static _Thread_local struct path_observer current;

void path_observe(struct path_observer observer)
{
    current = observer;
}

void path_tell_observer(const char *path)
{
    if (current.sought)
        current.sought(current.context, path);
}

size_t path_folder_size(const char *path)
{
    size_t size = strlen(path), root = system_root_size(path);

    while (size > root && !strchr(system_separators, path[size - 1]))
        size--;
    return size;
}

bool path_is_absolute(const char *path)
{
    return system_root_size(path) > 0;
}

bool path_is_file(const char *path)
{
    struct system_file file;

    path_tell_observer(path);
    return system_file_find(path, &file) && file.regular;
}

void path_beside(const char *from, const char *path, struct cgram_buffer *result)
{
    if (from && !path_is_absolute(path))
        cgram_buffer_append(result, from, path_folder_size(from));
    cgram_buffer_puts(result, path);
}

/* The absolute folder of a file, ending in a slash. */
static bool real_folder(const char *path, char real[SYSTEM_PATH_BYTES + 1])
{
    char folder[SYSTEM_PATH_BYTES];

    snprintf(folder, sizeof folder, "%.*s.", (int)path_folder_size(path), path);
    if (!system_real_path(folder, real))
        return false;
    if (real[strlen(real) - 1] != '/')
        memcpy(real + strlen(real), "/", 2);
    return true;
}

void path_from(const char *from, const char *path, struct cgram_buffer *result)
{
    char here[SYSTEM_PATH_BYTES + 1], there[SYSTEM_PATH_BYTES + 1];
    size_t shared = 0;

    if (!real_folder(from, here) || !real_folder(path, there)) {
        cgram_buffer_puts(result, path);
        return;
    }
    /* No relative path leads to another drive. */
    if (strncmp(here, there, system_root_size(here)) != 0) {
        cgram_buffer_printf(result, "%s%s", there, path + path_folder_size(path));
        return;
    }
    for (size_t i = 0; here[i] && here[i] == there[i]; i++)
        if (here[i] == '/')
            shared = i + 1;
    if (!here[shared])
        cgram_buffer_puts(result, "./");
    for (size_t i = shared; here[i]; i++)
        if (here[i] == '/')
            cgram_buffer_puts(result, "../");
    cgram_buffer_printf(result, "%s%s", there + shared, path + path_folder_size(path));
}
