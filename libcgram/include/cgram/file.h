/* Reading and writing whole files. */
#ifndef CGRAM_FILE_H
#define CGRAM_FILE_H

#include <cgram/buffer.h>
#include <cgram/report.h>

CGRAM_BEGIN_API

/* Appends the file's bytes, or standard input's for "-". More than `limit` bytes is an error.
 * After an error the buffer may hold a part of the file, and must still be released. */
bool cgram_file_read(const char *path, size_t limit, struct cgram_buffer *bytes,
                     struct cgram_report *report);

/* Replaces the file in one step, so that a failure or a kill leaves the old one whole. Keeps its
 * mode, follows a symbolic link, and leaves alone a file that already holds these bytes. A device,
 * a pipe and /dev/stdout are written to directly, and "-" is standard output. */
bool cgram_file_write(const char *path, const void *bytes, size_t size,
                      struct cgram_report *report);

/* Whether both paths lead to one existing regular file. */
bool cgram_file_same(const char *path, const char *other);

/* Appends the file's name without its folder and last extension. */
void cgram_file_stem(const char *path, struct cgram_buffer *stem);

CGRAM_END_API
#endif
