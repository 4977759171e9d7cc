#include "screen_item.h"
#include "typed_rows.h"

#include <stdlib.h>
#include <string.h>

const char *cgram_screen_name(const struct cgram_screen *screen)
{
    return screen->item.name;
}

unsigned cgram_screen_row_count(const struct cgram_screen *screen)
{
    return (unsigned)screen->rows.count;
}

const char *cgram_screen_row(const struct cgram_screen *screen, unsigned row)
{
    return typed_rows_text(&screen->rows, row);
}

static bool too_many_rows(const struct cgram_screen *screen, size_t rows, struct cgram_place place,
                          struct cgram_report *report)
{
    return cgram_error(report, place,
                       "screen \"%s\" has a row %zu, but no panel has more than %d; only a list "
                       "can be longer",
                       screen->item.name, rows, CGRAM_MAX_ROWS);
}

bool screen_set_row(struct cgram_screen *screen, unsigned row, struct span text,
                    struct cgram_place place, struct cgram_report *report)
{
    if (!screen->marker.text && row >= CGRAM_MAX_ROWS)
        return too_many_rows(screen, (size_t)row + 1, place, report);
    if (row >= CGRAM_MAX_LIST_ROWS)
        return cgram_error(report, place,
                           "list \"%s\" has more than the limit of 4,096 rows; split it",
                           screen->item.name);
    return typed_rows_set(&screen->rows, row, text, place, report);
}

bool cgram_screen_set_row(struct cgram_screen *screen, unsigned row, const char *text,
                          struct cgram_report *report)
{
    return screen_set_row(screen, row, span_of(text), CGRAM_NOWHERE, report);
}

bool cgram_screen_insert_row(struct cgram_screen *screen, unsigned row, struct cgram_report *report)
{
    unsigned last = cgram_screen_row_count(screen);

    if (!cgram_screen_set_row(screen, last, "", report))
        return false;
    if (row < last) {
        struct typed_row *rows = screen->rows.list, empty = rows[last];

        memmove(&rows[row + 1], &rows[row], (last - row) * sizeof *rows);
        rows[row] = empty;
    }
    return true;
}

void cgram_screen_remove_row(struct cgram_screen *screen, unsigned row)
{
    struct typed_rows *rows = &screen->rows;

    if (row >= rows->count)
        return;
    free(rows->list[row].text);
    rows->count--;
    memmove(&rows->list[row], &rows->list[row + 1], (rows->count - row) * sizeof *rows->list);
}

const char *cgram_screen_marker(const struct cgram_screen *screen)
{
    return screen->marker.text;
}

bool cgram_screen_set_marker(struct cgram_screen *screen, const char *marker,
                             struct cgram_report *report)
{
    if (marker)
        return typed_row_set(&screen->marker, span_of(marker), CGRAM_NOWHERE, report);
    if (screen->rows.count > CGRAM_MAX_ROWS)
        return too_many_rows(screen, screen->rows.count, CGRAM_NOWHERE, report);
    free(screen->marker.text);
    screen->marker = (struct typed_row){0};
    return true;
}

struct cgram_cursor cgram_screen_cursor(const struct cgram_screen *screen)
{
    return screen->cursor;
}

void cgram_screen_set_cursor(struct cgram_screen *screen, struct cgram_cursor cursor)
{
    bool shows = (cursor.underline || cursor.blink) && cursor.column < CGRAM_MAX_COLUMNS &&
                 cursor.row < CGRAM_MAX_ROWS;

    screen->cursor = shows ? cursor : (struct cgram_cursor){0};
}
