/* Where files are, found through GLib alone so that it holds on every system. */
#ifndef EDITOR_PATHS_H
#define EDITOR_PATHS_H

#include <gio/gio.h>

/* The file that the path leads to, through any symbolic links. */
GFile *path_resolve(const char *path);
/* A path from the folder that this program is in, for the caller to free. NULL if the program,
 * started under this name, cannot be found. */
char *path_beside_program(const char *program_name, const char *relative_path);
/* The file's folder as the title bar shows it, for the caller to free. */
char *path_folder_label(const char *path);

#endif
