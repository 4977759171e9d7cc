#include "path.h"
#include "system/system.h"

#include <cgram/file.h>
#include <errno.h>
#include <string.h>

#define CHUNK_BYTES 65536
#define MIB ((size_t)1 << 20)

static bool fail(struct cgram_report *report, const char *path, const char *verb, int error)
{
    return cgram_error(report, (struct cgram_place){.file = path}, "cannot %s: %s", verb,
                       strerror(error));
}

static bool too_large(struct cgram_report *report, const char *path, size_t limit)
{
    bool in_mib = limit >= MIB && limit % MIB == 0;

    return cgram_error(report, (struct cgram_place){.file = path},
                       "the file is larger than the limit of %zu %s", in_mib ? limit / MIB : limit,
                       in_mib ? "MiB" : "bytes");
}

static long read_some(int descriptor, char *chunk)
{
    long size;

    do
        size = system_read(descriptor, chunk, CHUNK_BYTES);
    while (size < 0 && errno == EINTR);
    return size;
}

static bool read_all(int descriptor, const char *name, size_t limit, struct cgram_buffer *bytes,
                     struct cgram_report *report)
{
    char chunk[CHUNK_BYTES];

    for (size_t total = 0;;) {
        long size = read_some(descriptor, chunk);

        if (size <= 0)
            return size == 0 || fail(report, name, "read", errno);
        total += (size_t)size;
        if (total > limit)
            return too_large(report, name, limit);
        cgram_buffer_append(bytes, chunk, (size_t)size);
        if (bytes->failed)
            return cgram_out_of_memory(report);
    }
}

bool cgram_file_read(const char *path, size_t limit, struct cgram_buffer *bytes,
                     struct cgram_report *report)
{
    if (strcmp(path, "-") == 0)
        return read_all(SYSTEM_STDIN, "<stdin>", limit, bytes, report);

    path_tell_observer(path);
    int descriptor = system_file_open(path);
    if (descriptor < 0)
        return fail(report, path, "read", errno);
    bool done = read_all(descriptor, path, limit, bytes, report);
    system_close(descriptor);
    return done;
}

bool cgram_file_write(const char *path, const void *bytes, size_t size, struct cgram_report *report)
{
    return system_file_write(path, bytes, size) ||
           fail(report, strcmp(path, "-") == 0 ? "<stdout>" : path, "write", errno);
}

bool cgram_file_same(const char *path, const char *other)
{
    struct system_file one, two;

    return system_file_find(path, &one) && system_file_find(other, &two) && one.regular &&
           one.volume == two.volume && one.number == two.number;
}

void cgram_file_stem(const char *path, struct cgram_buffer *stem)
{
    const char *name = path + path_folder_size(path);
    const char *dot = strrchr(name, '.');

    cgram_buffer_append(stem, name, dot && dot != name ? (size_t)(dot - name) : strlen(name));
}
