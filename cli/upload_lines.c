#include "upload_lines.h"

#include <string.h>

static enum line_event end_line(struct stdin_lines *lines)
{
    static const char mark[] = "\xef\xbb\xbf";
    size_t mark_size = strlen(mark);

    lines->text[lines->size] = '\0';
    if (strncmp(lines->text, mark, mark_size) == 0)
        memmove(lines->text, lines->text + mark_size, lines->size - mark_size + 1);
    lines->size = 0;
    lines->number++;
    return LINE_READ;
}

/* A line ends at LF, at CR, or at CRs and the LF after them. */
static enum line_event take_byte(struct stdin_lines *lines, char byte)
{
    bool after_return = lines->after_return;

    if (byte == '\0' || (byte == '\r' && lines->size == 0))
        return LINE_NONE;
    lines->after_return = byte == '\r';
    if (byte == '\n' || byte == '\r')
        return after_return ? LINE_NONE : end_line(lines);
    if (byte == '\f' && lines->takes_form_feeds) {
        lines->size = 0;
        return LINE_FORM_FEED;
    }
    if (lines->size < CGRAM_MAX_ROW_BYTES)
        lines->text[lines->size++] = byte;
    return LINE_NONE;
}

enum line_event stdin_lines_next(struct stdin_lines *lines)
{
    while (lines->byte_count > 0) {
        enum line_event event = take_byte(lines, *lines->bytes++);

        lines->byte_count--;
        if (event != LINE_NONE)
            return event;
    }
    return lines->input_ended && lines->size > 0 ? end_line(lines) : LINE_NONE;
}
