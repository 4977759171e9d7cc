/* Reads a "screen" statement with its rows. */
#include "read_statements.h"
#include "screen_item.h"
#include "typed_rows.h"

static bool read_cursor(struct reader *reader, struct option option, struct cgram_cursor *cursor)
{
    bool underline = span_is(option.key, "cursor");
    struct span across, down;
    long column, row;

    if (!underline && !span_is(option.key, "blink"))
        return reader_bad_option(
            reader, option,
            "list, marker=, cursor= or blink= after a one-word name, and a line for each row");
    if (!span_split(option.value, ',', &across, &down) ||
        !span_number(across, 10, 1, CGRAM_MAX_COLUMNS, &column) ||
        !span_number(down, 10, 1, CGRAM_MAX_ROWS, &row))
        return reader_bad_option(reader, option, "a column and a row, from 1,1 to 40,4");
    if ((cursor->underline || cursor->blink) &&
        (cursor->column != column - 1 || cursor->row != row - 1))
        return reader_bad_option(reader, option, "one place for both: there is only one cursor");
    cursor->column = (uint8_t)(column - 1);
    cursor->row = (uint8_t)(row - 1);
    *(underline ? &cursor->underline : &cursor->blink) = true;
    return true;
}

static bool read_options(struct reader *reader, struct cgram_screen *screen)
{
    struct scanner *scanner = &reader->scanner;
    struct cgram_place place = {scanner->file, screen->item.line, screen->item.column};
    struct span marker = {0};
    bool list = false;

    while (!scanner_at_end(scanner)) {
        struct option option = reader_option(reader);

        if (span_is(option.typed, "list")) {
            list = true;
        } else if (span_is(option.key, "marker")) {
            marker = option.value;
            if (!reader_unquote(reader, &marker))
                return false;
            place = scanner_place(scanner, marker.text);
        } else if (!read_cursor(reader, option, &screen->cursor)) {
            return false;
        }
    }
    if (marker.text && !list)
        return cgram_error(reader->report, place,
                           "only a list has a marker; write \"list\" after the screen's name");
    return !list || typed_row_set(&screen->marker, marker.text ? marker : span_of(DEFAULT_MARKER),
                                  place, reader->report);
}

bool read_screen(struct reader *reader)
{
    struct cgram_screen *screen = (struct cgram_screen *)reader_start_item(reader, CGRAM_SCREEN);
    struct span row;

    if (!screen || !read_options(reader, screen))
        return false;
    for (reader_advance(reader); reader_at_row(reader); reader_advance(reader))
        if (!reader_row(reader, &row) ||
            !screen_set_row(screen, cgram_screen_row_count(screen), row,
                            scanner_place(&reader->scanner, row.text), reader->report))
            return false;
    return true;
}
