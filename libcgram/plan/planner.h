/* A plan's insides. Planning lays out each screen and then its fields, holds each page to its
 * budget of slots, gives the slots out over all pages, and fills in the frames. */
#ifndef CGRAM_PLANNER_H
#define CGRAM_PLANNER_H

#include "base/unicode.h"
#include "fields.h"
#include "language/catalog.h"
#include "messages.h"
#include "needs.h"
#include "window.h"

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
    struct grid grid; /* as large as the panel, but for a long list and for cgram_encode() */
    struct page_row *rows;
    struct cgram_placement *placements; /* row by row, from the left */
    size_t placement_count, placement_capacity;

    size_t first_message, end_of_messages;
    size_t end_of_glyphs; /* where the document has no screens */

    bool is_list, hides_a_letter;
    unsigned list_rows;
    struct cell marker;
    struct cgram_place marker_place;

    struct needs needs; /* of the frame */
    struct cgram_frame frame;
    struct problems problems;
    unsigned rows_told; /* above this one, a slot error was about the rows already */
    char *other_ways;   /* to fit its slots, once they were sought */
    char other_rom[32];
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

    struct library *library; /* its out_of_memory serves the whole plan */
    struct charset charset;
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

    bool is_trial; /* it borrows the library and the catalog of another plan */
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

/* A plan with no page yet, like another but for its ROM and its capitals. */
struct cgram_plan *plan_new_trial(struct cgram_plan *like, const struct cgram_rom *rom,
                                  bool capitals);
/* Each of these is NULL when memory runs out. */
struct cgram_page *plan_add_page(struct cgram_plan *plan, const char *name, size_t screen,
                                 unsigned columns, unsigned rows);
struct cgram_page *plan_add_screen(struct cgram_plan *plan, size_t index);
/* Works out the page's fields, once every page is laid out. */
void plan_prepare_fields(struct cgram_page *page);
/* The character that a ROM code shows, for a message. */
struct spelling spell_code(const struct cgram_plan *plan, int code);

/* glyph_roles.c */
void glyph_roles_find(struct cgram_plan *plan);
/* The document's glyph that stands for the character, or NULL. */
const struct cgram_glyph *glyph_for_character(const struct cgram_plan *plan, uint32_t character);
cell_content content_of_pin(struct cgram_plan *plan, unsigned slot);

/* layout.c */
void layout_add_row(struct cgram_page *page, size_t row, const char *text,
                    struct cgram_place place);
void layout_add_marker(struct cgram_page *page, const char *text, struct cgram_place place);

/* glyph_pages.c: the pages of a document without screens. */
void glyph_pages_lay_out(struct cgram_plan *plan);

/* page.c */
void page_free(struct cgram_page *page);

/* page_frame.c */
void page_fill_frame(struct cgram_page *page);

#endif
