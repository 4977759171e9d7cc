/* Splits what a descriptor gives into lines. */
#ifndef CGRAM_LIVE_LINE_READER_H
#define CGRAM_LIVE_LINE_READER_H

#include <stdbool.h>
#include <stddef.h>

#define LINE_READER_BYTES 4096

/* Start with {0}. */
struct line_reader {
    char bytes[LINE_READER_BYTES];
    size_t size;
};

/* Calls system_read() once, and returns its result. */
long line_reader_fill(struct line_reader *reader, int descriptor);
/* Takes a whole line, if there is one. One that is too long comes in pieces. */
bool line_reader_next(struct line_reader *reader, char line[LINE_READER_BYTES]);

#endif
