/* The POSIX functions that cgram uses and Windows lacks. The build includes this in every file. */
#ifndef CGRAM_SYSTEM_LIBC_H
#define CGRAM_SYSTEM_LIBC_H

#include <stddef.h>

void *memmem(const void *bytes, size_t size, const void *sought, size_t sought_size);
char *strndup(const char *text, size_t most);
char *stpcpy(char *to, const char *from);

#endif
