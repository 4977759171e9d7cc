/* A view's insides. It has tables for one page, and makes them anew for another page or for more
 * letters. What was set is kept apart from them, and is then set again. */
#ifndef CGRAM_VIEW_STATE_H
#define CGRAM_VIEW_STATE_H

#include "base/set.h"
#include "tables/tables.h"

#include <cgram/view.h>

/* What is known of the field with some name. */
struct kept_field {
    bool has_value;
    int32_t value;
    char *text; /* or NULL */
    uint32_t scrolling_since;
};

struct cgram_view {
    unsigned flags;
    struct cgram_set names;
    struct cgram_buffer kept; /* a struct kept_field for each name */

    const struct cgram_page *page;
    struct cgram_name page_name;
    size_t language;
    struct alphabet allowed; /* by the document, if it has an alphabet */
    struct alphabet letters; /* in the tables */
    struct tables *tables;
    struct fw_view *runtime;
    unsigned selected_row, top_row;
    uint32_t shown_since;

    bool has_frame;
    uint64_t ms; /* of the last frame */
    struct cgram_frame frame;
    struct cgram_bank held[CGRAM_MAX_CONTROLLERS]; /* with animations at their first frame */
    struct cgram_slot_use uses[CGRAM_MAX_CONTROLLERS][CGRAM_MAX_SLOTS];
};

const struct cgram_document *view_document(const struct cgram_view *view);

/* frame_slots.c. The view's tables must be the loaded ones. */
/* Tells a runtime that has just started which slots its pictures are to be in. */
void view_seed_slots(struct cgram_view *view);
/* Sets the frame's slots, `held` and `uses` from the runtime's glass. */
void view_read_slots(struct cgram_view *view);

#endif
