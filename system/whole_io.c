/* Writes and compares whole buffers, on top of each system's single reads and writes. */
#include "internal.h"

#include <errno.h>
#include <string.h>

bool system_write_all(int descriptor, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        long written = system_write(descriptor, (const char *)bytes + done, size - done);
        struct system_source room = {.event = SYSTEM_ROOM, .descriptor = descriptor};

        if (written >= 0)
            done += (size_t)written;
        else if (errno == EAGAIN)
            system_wait(&room, 1, SYSTEM_NEVER);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

bool file_holds(const char *path, const void *bytes, size_t size)
{
    char chunk[16384];
    int descriptor = system_file_open(path);
    size_t done = 0;
    long got;

    if (descriptor < 0)
        return false;
    while ((got = system_read(descriptor, chunk, sizeof chunk)) > 0 && (size_t)got <= size - done &&
           memcmp(chunk, (const char *)bytes + done, (size_t)got) == 0)
        done += (size_t)got;
    system_close(descriptor);
    return got == 0 && done == size;
}
