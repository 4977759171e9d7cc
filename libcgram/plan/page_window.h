/* What a page shows at one time: as many rows as the panel has, and one row of each choice. */
#ifndef CGRAM_PAGE_WINDOW_H
#define CGRAM_PAGE_WINDOW_H

#include "fields.h"

enum {
    MAX_WINDOW_CELLS = CGRAM_MAX_ROWS * CGRAM_MAX_COLUMNS
};

/* Which of its rows a choice shows. */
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
struct shown_drawing {
    cell_content *content;
    unsigned controller;
    const struct cell *cell; /* NULL for a tile of a bar or of big digits */
    unsigned row;            /* the page's */
    const struct pick *pick; /* NULL unless the cell is a choice's */
};

typedef void drawing_visitor(void *context, const struct shown_drawing *shown);

unsigned window_count(const struct cgram_page *page);
/* Picks the row that each choice's value= names, or its first row if `first_rows`. */
void window_pick_all(struct window *window, bool first_rows);
/* Visits its drawings in reading order. For a bar or big digits, these are all its tiles. */
void window_visit(const struct window *window, drawing_visitor *visit, void *context);
/* Only those of one pick. */
void window_visit_pick(const struct window *window, const struct pick *pick, drawing_visitor *visit,
                       void *context);
/* Where it was typed, in the document or in the .po file. */
struct cgram_place shown_place(const struct window *window, const struct shown_drawing *shown);

/* Drawings, each once. Past its size it stops counting. */
struct content_set {
    unsigned count;
    cell_content members[2 * MAX_WINDOW_CELLS];
};

/* Leaves ROM codes out. */
void content_set_add(struct content_set *set, cell_content content);

#endif
