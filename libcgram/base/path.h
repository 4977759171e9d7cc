/* Paths that one file gives to another. */
#ifndef CGRAM_PATH_H
#define CGRAM_PATH_H

#include <cgram/buffer.h>

/* Hears of each file before it is read or looked for, so also of one that is missing or bad. */
struct path_observer {
    void (*sought)(void *context, const char *path);
    void *context;
};

/* Sets the calling thread's observer; {0} is none. */
void path_observe(struct path_observer observer);
void path_tell_observer(const char *path);

/* The bytes before the file's own name. */
size_t path_folder_size(const char *path);
bool path_is_absolute(const char *path);

/* False for a device or a pipe too, which could keep a reader waiting for ever. */
bool path_is_file(const char *path);

/* Appends `path` as seen from the working folder, where the file `from` (or NULL) gave it. */
void path_beside(const char *from, const char *path, struct cgram_buffer *result);

/* The other way: appends how the file `from` must give `path`. The result holds a slash. */
void path_from(const char *from, const char *path, struct cgram_buffer *result);

#endif
