/* Messages in gettext's sense: the runs of words in a row that are translated as a whole. They
 * have nothing to do with a cgram_message. */
#ifndef CGRAM_GETTEXT_MESSAGES_H
#define CGRAM_GETTEXT_MESSAGES_H

#include "grid.h"

struct message {
    struct cgram_translatable about;
    struct typed_text replacement; /* has no text if the file's own stays */
    size_t first_piece, end_piece;
    /* On a screen: where the file's own text stands, and the column where its room starts. */
    unsigned column, width, room_start;
    enum cgram_align align;
    bool is_alone;  /* in its row */
    bool is_blamed; /* for a window that is over budget */
};

/* Adds the messages among unresolved or resolved pieces to the plan, and marks their pieces. */
void messages_find(struct pieces *pieces, size_t count, enum cgram_kind kind, size_t item);
void messages_release(struct cgram_plan *plan);

#endif
