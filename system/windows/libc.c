#include <stdlib.h>
#include <string.h>

void *memmem(const void *bytes, size_t size, const void *sought, size_t sought_size)
{
    for (size_t at = 0; at + sought_size <= size; at++)
        if (memcmp((const char *)bytes + at, sought, sought_size) == 0)
            return (char *)bytes + at;
    return NULL;
}

char *strndup(const char *text, size_t most)
{
    size_t size = strnlen(text, most);
    char *copy = calloc(size + 1, 1);

    return copy ? memcpy(copy, text, size) : NULL;
}

char *stpcpy(char *to, const char *from)
{
    while ((*to = *from++) != '\0')
        to++;
    return to;
}
