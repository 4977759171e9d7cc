/* What a page shows at one time: as many of its rows as the panel has, with a row of each choice.
 */
#ifndef CGRAM_WINDOW_H
#define CGRAM_WINDOW_H

#include "fields.h"

enum {
    MAX_WINDOW_CELLS = CGRAM_MAX_ROWS * CGRAM_MAX_COLUMNS
};

struct pick {
    size_t field, choice;
};

/* A choice that has no pick shows nothing. */
struct window {
    struct cgram_page *page;
    unsigned top;
    struct pick picks[MAX_WINDOW_CELLS];
    size_t pick_count;
};

/* A drawing in a window. */
struct shown {
    cell_content *content;
    unsigned controller;
    const struct cell *cell; /* NULL for a piece of a bar or of big digits */
    unsigned row;            /* the page's */
    const struct pick *pick; /* NULL unless the cell is a choice's */
};

typedef void shown_visitor(void *context, const struct shown *shown);

unsigned window_count(const struct cgram_page *page);
/* Picks each choice's own value, or its first row if `first_rows`. */
void window_pick_all(struct window *window, bool first_rows);
const struct pick *window_pick_for(const struct window *window, size_t field);
/* Visits its drawings in reading order, each of them that a bar or a big number may show too. */
void window_visit(const struct window *window, shown_visitor *visit, void *context);
/* Only those of one pick. */
void window_visit_pick(const struct window *window, const struct pick *pick, shown_visitor *visit,
                       void *context);
/* Where it was typed, in the document or in the .po file. */
struct cgram_place shown_place(const struct window *window, const struct shown *shown);

/* Drawings, each once. Past its size it stops counting. */
struct content_set {
    unsigned count;
    cell_content members[2 * MAX_WINDOW_CELLS];
};

/* Leaves ROM codes out. */
void content_set_add(struct content_set *set, cell_content content);

/* worst_case.c */
/* Whether a quick count shows that the window fits, whatever is picked. It must have no picks. */
bool window_surely_fits(const struct window *window);
/* Picks the rows that need the most slots of a controller together, or any that need more than
 * `enough`. Returns how many they need. `is_sure` is false if there were too many to try. */
unsigned window_pick_worst(struct window *window, unsigned controller, unsigned enough,
                           bool *is_sure);

#endif
