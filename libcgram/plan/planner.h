/* A plan and its pages, as all the planner's files see them. stages.c runs these in order:
 *   layout.c       puts each screen's rows and their translations into a page's grid;
 *   fields.c       works out what each field can show;
 *   budget.c       proves that each page fits the slots;
 *   slots.c        assigns the slots, over all pages;
 *   page_frame.c   fills in each page's frame. */
#ifndef CGRAM_PLANNER_H
#define CGRAM_PLANNER_H

#include "base/unicode.h"
#include "fields.h"
#include "gettext_messages.h"
#include "language/catalog.h"
#include "needs.h"
#include "page_window.h"

#define TEXT_PAGE_NAME "text"

struct page_row {
    char *text;
    struct cgram_place place;
    unsigned width;
    bool reversed;
};

struct cgram_page {
    struct cgram_plan *plan;
    char *name;
    size_t index;  /* in the plan */
    size_t screen; /* in the document, or CGRAM_NO_ITEM */
    struct cgram_place place;
    struct grid grid; /* the panel's size; larger for a long list and for cgram_encode() */
    struct page_row *rows;
    struct cgram_placement *placements; /* row by row, from the left */
    size_t placement_count, placement_capacity;

    size_t first_message, end_of_messages;
    size_t end_of_glyphs; /* without screens: the first glyph that is on a later page */

    bool is_list;
    bool warned_of_hidden_letter;
    unsigned list_rows;
    struct cell marker;
    struct cgram_place marker_place;

    struct needs needs; /* of the frame */
    struct cgram_frame frame;
    struct problems problems;
    unsigned rows_reported; /* the rows above this one have had their slot error */
    char *ways_to_fit;      /* the note of a slot error; NULL until the trials have run */
    char rom_that_fits[32];
};

struct glyph_character {
    uint32_t character;
    size_t glyph;
};

struct trial;

struct cgram_plan {
    const struct cgram_document *document;
    size_t language;
    struct cgram_geometry geometry;
    enum cgram_cell cell;
    bool approximate, lenient, capitals, has_screens;
    struct catalog *catalog;

    struct builtin_fonts *fonts; /* its out_of_memory serves the whole plan */
    struct letter_lookup lookup;
    struct drawings drawings;
    struct glyph_character *characters; /* the glyphs with char=, by character */
    size_t character_count;
    struct glyph_cell pins[CGRAM_MAX_SLOTS]; /* the first that is pinned to each slot */

    struct planned_field *fields;
    size_t field_count;
    struct message *messages;
    size_t message_count, message_capacity;
    struct cgram_page **pages;
    size_t page_count, page_capacity;
    struct problems problems; /* of the document as a whole */

    bool is_trial; /* it borrows the fonts and the catalog of another plan */
    struct trial *trials;
    size_t trial_count;
};

static inline unsigned smaller(unsigned one, unsigned other)
{
    return one < other ? one : other;
}

static inline unsigned larger(unsigned one, unsigned other)
{
    return one > other ? one : other;
}

/* Whether memory has run out. */
bool plan_failed(const struct cgram_plan *plan);
/* Returns the pointer, and notes that memory ran out if it is NULL. */
void *plan_allocated(struct cgram_plan *plan, void *pointer);
/* Makes room for item number `count` in an array, given its address. */
bool plan_grow(struct cgram_plan *plan, void *array, size_t count, size_t *capacity, size_t size);
#define PLAN_GROW(plan, array, count, capacity)                                                    \
    plan_grow(plan, &(array), count, &(capacity), sizeof *(array))

/* The character that a ROM code shows, for a message. */
struct printable printable_rom_code(const struct cgram_plan *plan, int code);

#endif
