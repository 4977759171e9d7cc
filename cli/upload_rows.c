#include "upload_rows.h"

#include <string.h>

#define LONGEST_CHARACTER 4

static bool is_control(uint32_t character)
{
    return character < ' ' || (character >= 0x7f && character < 0xa0);
}

/* The size of a terminal's control sequence, such as a colour; 0 for other text. */
static size_t escape_size(const char *text)
{
    if (strncmp(text, "\033[", 2) != 0)
        return 0;

    size_t size = 2 + strspn(text + 2, "0123456789;:?");
    return text[size] >= '@' && text[size] <= '~' ? size + 1 : 0;
}

/* False if some byte is not UTF-8. Sets `*has_letter` if there is a valid character outside ASCII.
 */
static bool scan_utf8(const char *text, size_t size, bool *has_letter)
{
    bool valid = true;
    uint32_t character;

    for (size_t at = 0; at < size;) {
        size_t length = cgram_utf8_next(text + at, size - at, &character);

        valid &= length > 0;
        *has_letter |= length > 1;
        at += length ? length : 1;
    }
    return valid;
}

static void append_printable(struct cgram_buffer *row, const char *text, struct cgram_place place,
                             struct cgram_report *report)
{
    const char *end = text + strlen(text);

    for (; text < end && row->size + LONGEST_CHARACTER <= CGRAM_MAX_ROW_BYTES; place.column++) {
        uint32_t character;
        size_t length = cgram_utf8_next(text, (size_t)(end - text), &character);

        if (escape_size(text) > 0) {
            cgram_warning(report, place, "a terminal's colours and other escapes are left out");
            length = escape_size(text);
        } else if (length == 0) {
            cgram_warning(report, place, "a character that is cut off or not UTF-8 shows as \"?\"");
            cgram_buffer_putc(row, '?');
            for (length = 1; (text[length] & 0xc0) == 0x80;)
                length++;
        } else if (is_control(character)) {
            cgram_warning(report, place, "%s shows as a space",
                          character == '\t' ? "a tab" : "a control character");
            cgram_buffer_putc(row, ' ');
        } else {
            cgram_buffer_append(row, text, length);
        }
        text += length;
    }
}

bool rows_add(struct rows *rows, unsigned panel_rows, const struct stdin_lines *line,
              struct cgram_report *report)
{
    struct cgram_place place = {STDIN_NAME, line->number, 1};
    struct cgram_buffer decoded = {0};
    const char *text = line->text;
    size_t size = strlen(text);
    unsigned row = rows->new_count < panel_rows ? rows->new_count : 0;

    /* In input that is UTF-8 elsewhere, a bad byte is more likely the work of `cut -c`. */
    if (!scan_utf8(text, size, &rows->input_is_utf8) && !rows->input_is_utf8 &&
        cgram_text_decode(text, size, STDIN_NAME, &decoded, NULL)) {
        cgram_warning(report, place, "this line is not UTF-8, so it is read as Windows-1252");
        text = cgram_buffer_text(&decoded);
    }
    cgram_buffer_release(&rows->text[row]);
    append_printable(&rows->text[row], text, place, report);
    cgram_buffer_release(&decoded);
    rows->line_numbers[row] = line->number;
    rows->new_count = row + 1;
    return rows->new_count == panel_rows;
}

void rows_blank(struct rows *rows)
{
    rows_release(rows);
    rows->new_count = 0;
}

bool rows_copy(struct rows *to, const struct rows *from)
{
    bool copied = true;

    rows_release(to);
    *to = *from;
    for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++) {
        to->text[row] = (struct cgram_buffer){0};
        cgram_buffer_puts(&to->text[row], cgram_buffer_text(&from->text[row]));
        copied = copied && !from->text[row].failed && !to->text[row].failed;
    }
    return copied;
}

void rows_release(struct rows *rows)
{
    for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++)
        cgram_buffer_release(&rows->text[row]);
}
