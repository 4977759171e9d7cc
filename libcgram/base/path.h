/* Paths, above all those that are written in one file and lead to another. */
#ifndef CGRAM_PATH_H
#define CGRAM_PATH_H

#include <cgram/buffer.h>

/* Is called before any file is read or looked for, even one that turns out to be missing. */
struct path_observer {
    void (*sought)(void *context, const char *path);
    void *context;
};

/* Sets the calling thread's observer; {0} is none. */
void path_observe(struct path_observer observer);
void path_tell_observer(const char *path);

/* The length of the path's folder part, with its last slash. */
size_t path_folder_size(const char *path);
bool path_is_absolute(const char *path);

/* False for a device or a pipe too, which could keep a reader waiting for ever. */
bool path_is_file(const char *path);

/* `path` is written in the file `from`, which may be NULL. Appends it as seen from the working
 * folder. */
void path_beside(const char *from, const char *path, struct cgram_buffer *result);

/* The reverse: appends `path` as the file `from` must write it. The result holds a slash. */
void path_from(const char *from, const char *path, struct cgram_buffer *result);

#endif
