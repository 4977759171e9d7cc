/* The runs of a row that are translated. */
#ifndef CGRAM_MESSAGES_H
#define CGRAM_MESSAGES_H

#include "grid.h"

struct message {
    struct cgram_translatable about;
    struct typed_text replacement; /* has no text if the file's own stays */
    size_t first_piece, end_piece;
    /* On a screen: the cells of the file's own text, and the first of those that it may take. */
    unsigned column, width, room_start;
    enum cgram_align align;
    bool is_alone;  /* in its row */
    bool is_blamed; /* for a window that is over budget */
};

/* Adds the messages among unresolved or resolved pieces to the plan, and marks their pieces. */
void messages_find(struct pieces *pieces, size_t count, enum cgram_kind kind, size_t item);
void messages_release(struct cgram_plan *plan);

/* Gives the plan's messages from `first` on, which stand in that row of a page, their rooms, and
 * puts their translations in their place. */
void messages_translate_row(struct cgram_page *page, unsigned row, size_t first);

#endif
