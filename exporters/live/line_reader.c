#include "line_reader.h"

#include "system/system.h"

#include <string.h>

long line_reader_fill(struct line_reader *reader, int descriptor)
{
    long got = system_read(descriptor, reader->bytes + reader->size,
                           sizeof reader->bytes - 1 - reader->size);

    if (got > 0)
        reader->size += (size_t)got;
    return got;
}

bool line_reader_next(struct line_reader *reader, char line[LINE_READER_BYTES])
{
    const char *end = memchr(reader->bytes, '\n', reader->size);
    size_t size = end ? (size_t)(end - reader->bytes) : reader->size;
    size_t taken = end ? size + 1 : size;

    if (!end && size < sizeof reader->bytes - 1)
        return false;
    if (size > 0 && reader->bytes[size - 1] == '\r')
        size--;
    memcpy(line, reader->bytes, size);
    line[size] = '\0';
    reader->size -= taken;
    memmove(reader->bytes, reader->bytes + taken, reader->size);
    return true;
}
