/* A screen: rows of text as the user typed them, with {name}, {0xDF} and {{ left as they are. */
#ifndef CGRAM_SCREEN_H
#define CGRAM_SCREEN_H

#include <cgram/panel.h>

CGRAM_BEGIN_API

#define CGRAM_MAX_LIST_ROWS 4096

/* Owned by its document. */
struct cgram_screen;

/* It shows if it has the underline, the blinking block, or both. */
struct cgram_cursor {
    uint8_t column, row;
    bool underline, blink;
};

/* It lives until the screen is renamed or removed. */
const char *cgram_screen_name(const struct cgram_screen *screen);

unsigned cgram_screen_row_count(const struct cgram_screen *screen);
/* "" past the last row. The text lives until the row changes. */
const char *cgram_screen_row(const struct cgram_screen *screen, unsigned row);
/* Adds empty rows above as needed. Refuses text that is not one line of UTF-8, and more than
 * CGRAM_MAX_ROWS rows unless the screen is a list. */
bool cgram_screen_set_row(struct cgram_screen *screen, unsigned row, const char *text,
                          struct cgram_report *report);
/* Puts an empty row before that one, or after the last. */
bool cgram_screen_insert_row(struct cgram_screen *screen, unsigned row,
                             struct cgram_report *report);
void cgram_screen_remove_row(struct cgram_screen *screen, unsigned row);

/* What a list shows in the first cell of its selected row, typed as in a row: ">" or "{arrow}".
 * NULL for a screen that is no list. The text lives until it is set again. */
const char *cgram_screen_marker(const struct cgram_screen *screen);
/* A marker makes the screen a list. NULL makes it a plain screen again, which is refused while it
 * has more than CGRAM_MAX_ROWS rows. */
bool cgram_screen_set_marker(struct cgram_screen *screen, const char *marker,
                             struct cgram_report *report);

struct cgram_cursor cgram_screen_cursor(const struct cgram_screen *screen);
void cgram_screen_set_cursor(struct cgram_screen *screen, struct cgram_cursor cursor);

CGRAM_END_API
#endif
