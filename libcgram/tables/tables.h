/* The constant tables that the runtime works from: for a header, or for a view in this process. */
#ifndef CGRAM_TABLES_H
#define CGRAM_TABLES_H

#include "libcgram/language/alphabet.h"
#include "libcgram/lcd/display_control.h"
#include "runtime/runtime.h"

#include <cgram/plan.h>

struct table_request {
    const struct cgram_page *const *first_pages; /* the same screen, in a plan of each language */
    size_t language_count;
    size_t page_count;
    bool for_view, for_player;
    bool for_this_process;           /* whose runtime has every feature and the widest types */
    const struct alphabet *alphabet; /* beyond ASCII; NULL if no text comes at run time */
};

/* Buffers serve as arrays here. */
#define ENTRIES(buffer, type) ((type *)(void *)(buffer).data)
#define ENTRY_COUNT(buffer, type) ((buffer).size / sizeof(type))
#define ADD_ENTRY(buffer, type, ...)                                                               \
    cgram_buffer_append(&(buffer), (type[]){__VA_ARGS__}, sizeof(type))

struct text_table {
    struct cgram_buffer bytes, starts;
    struct cgram_buffer labels; /* a const char * for each text */
};

/* Each buffer holds what the member of `rt` with its name points to. The plans own the labels. */
struct tables {
    struct rt_tables rt;
    struct cgram_buffer codes, pictures, animations, frame_pictures, frame_ms, characters,
        spellings;
    struct cgram_buffer languages, palettes, numbers, bars, boxes, fields, initial_texts;
    struct cgram_buffer items, screens, pages, placements;
    struct text_table texts[CGRAM_MAX_LANGUAGES];
    struct cgram_buffer uses; /* a struct cgram_slot_use for each symbol from rt.first_picture on */

    rt_symbol symbol_count;
    unsigned symbol_bytes; /* that fixed text takes for a long symbol; 1 if none is long */
    bool shares_slots, has_tiles;
    rt_index text_cells, longest_scrolling_choice;
    rt_position longest_screen; /* in cells */
    /* For this process: the symbol that the first page's plan has in each slot, or 0. */
    rt_symbol planned[CGRAM_MAX_CONTROLLERS][CGRAM_MAX_SLOTS];
};

/* For the caller to free. Warns of quoted letters that cannot be drawn. */
struct tables *tables_new(const struct table_request *request, struct cgram_report *report);
void tables_free(struct tables *tables);

/* The letters that firmware has for its text fields: the "alphabet" line's, and those of their own
 * values. */
bool tables_read_alphabet(const struct cgram_document *document, struct alphabet *alphabet,
                          struct cgram_report *report);

#endif
