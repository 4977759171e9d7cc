/* The bytes as rows for `cgram upload --stream`. How they are split between reads changes nothing.
 */
#include "cli/upload_rows.h"
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

static void require_printable_utf8(const struct cgram_buffer *row)
{
    uint32_t character = 0;

    if (row->size > CGRAM_MAX_ROW_BYTES)
        abort();
    for (size_t at = 0, step; at < row->size; at += step) {
        step = cgram_utf8_next(row->data + at, row->size - at, &character);
        if (step == 0 || character < ' ')
            abort();
    }
}

/* Appends each row as it comes. */
static void read_rows(const uint8_t *data, size_t size, size_t read_size, struct cgram_buffer *out)
{
    struct stdin_lines lines = {.bytes = (const char *)data, .takes_form_feeds = true};
    struct rows rows = {0};

    for (size_t left = size; !lines.input_ended;) {
        lines.byte_count = left < read_size ? left : read_size;
        lines.input_ended = left == 0;
        left -= lines.byte_count;
        for (enum line_event event; (event = stdin_lines_next(&lines)) != LINE_NONE;) {
            if (event == LINE_FORM_FEED) {
                rows_blank(&rows);
                continue;
            }
            rows_add(&rows, 1U << size % 3, &lines, NULL);

            const struct cgram_buffer *row = &rows.text[rows.new_count - 1];
            require_printable_utf8(row);
            cgram_buffer_printf(out, "%u %s\n", rows.new_count, cgram_buffer_text(row));
        }
    }
    rows_release(&rows);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct cgram_buffer at_once = {0}, in_parts = {0};

    read_rows(data, size, size, &at_once);
    read_rows(data, size, size > 0 ? data[0] + 1U : 1, &in_parts);
    if (strcmp(cgram_buffer_text(&at_once), cgram_buffer_text(&in_parts)) != 0)
        abort();
    cgram_buffer_release(&at_once);
    cgram_buffer_release(&in_parts);
    return 0;
}
