/* What is selected in a document. Undo brings it back with each step. */
#ifndef EDITOR_SELECTION_H
#define EDITOR_SELECTION_H

#include "area.h"

#include <stdbool.h>
#include <stddef.h>

struct selection {
    size_t glyph;
    unsigned frame;
    struct area dots; /* of that frame; empty if none are selected */

    size_t page;
    int column; /* of the caret, in the order typed; past the edge once a row is typed full */
    unsigned row;
    bool has_selected_cells; /* those between the anchor and the caret */
    int anchor_column, anchor_row;
};

#endif
