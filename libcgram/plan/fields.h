/* What a plan works out for a field, once for all the screens that have it. */
#ifndef CGRAM_FIELDS_H
#define CGRAM_FIELDS_H

#include "grid.h"

/* As in struct cgram_palette. */
struct palette {
    cell_content contents[CGRAM_SYMBOL_COUNT][CGRAM_MAX_ROWS][CGRAM_BIG_DIGIT_COLUMNS];
};

struct planned_field {
    size_t index;
    struct cgram_field field; /* with a choice's size worked out */
    const struct cgram_field_details *details;
    struct problems problems;
    bool is_prepared;

    struct palette *palette; /* of big digits and bars */

    unsigned room;        /* the columns that a choice's rows may take; 0 until it is measured */
    struct grid *choices; /* a grid for each of its rows */
    size_t choice_count;
    size_t *distinct_choices; /* of the rows that need the same slots, only the first */
    size_t distinct_count;
    bool was_approximated;  /* since distinct_choices was set */
    unsigned most_drawings; /* in any one row */
    bool breaks_a_budget;   /* so its rows have had their slot errors */

    cell_content *text; /* a text field's own value */
    unsigned text_count;
    unsigned text_capacity; /* the most cells of text that it holds */
};

/* Lists the plan's fields, each with its size. False when memory runs out. */
bool fields_start(struct cgram_plan *plan);
void fields_release(struct cgram_plan *plan);
/* Notes the room that the page leaves for its choices. */
void fields_measure_rooms(struct cgram_page *page);
/* Works out what the field shows, unless that was done. */
void field_prepare(struct cgram_plan *plan, size_t index);
/* The same for each field of a page. Call it once the rooms on all pages are measured. */
void fields_prepare_page(struct cgram_page *page);

#endif
