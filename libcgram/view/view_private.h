/* What a view is made of. It has tables for one page, and makes new ones for another page or for
 * more letters. So it keeps the fields' values apart, and sets them again in the new runtime. */
#ifndef CGRAM_VIEW_PRIVATE_H
#define CGRAM_VIEW_PRIVATE_H

#include "base/set.h"
#include "tables/tables.h"

#include <cgram/view.h>

/* What was set for the field with some name. */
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
    struct cgram_bank held[CGRAM_MAX_CONTROLLERS]; /* with each animation at its first picture */
    struct cgram_slot_use uses[CGRAM_MAX_CONTROLLERS][CGRAM_MAX_SLOTS];
};

const struct cgram_document *view_document(const struct cgram_view *view);

#endif
