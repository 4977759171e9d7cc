/* The session's members. Only the files in this folder may reach into them. */
#ifndef EDITOR_SESSION_PRIVATE_H
#define EDITOR_SESSION_PRIVATE_H

#include "dot-grid.h"
#include "history.h"
#include "message-log.h"
#include "piece-map.h"
#include "strokes.h"

#include <glib/gi18n.h>

struct stroke {
    bool active, has_moved;
    enum tool tool;
    bool lit, solid;
    bool moving; /* the selected dots */
    int start_x, start_y, x, y;
    struct dot_grid before;
};

/* The selected dots, lifted off the frame. Any other command or selection puts them down. */
struct floating_dots {
    bool active;
    struct dot_grid dots, beneath;
};

/* Cells that are being moved. */
struct cell_move {
    struct piece_map *before; /* the screen before the move; NULL if there is no move */
    struct cell_area cells;
    unsigned row_count;
    int right, down;
    bool committing; /* the command under way is the move itself */
};

/* What the screens keep beside the document and the selection. It starts as zeros. */
struct screen_state {
    struct piece_map *map; /* of the selected screen, once asked for */
    struct cell_move move;
    struct cgram_view *view;
    GPtrArray *translations; /* a plan for each language, or NULL until it is asked for */
    const char *language;    /* the tag of the one that shows, interned */
};

struct observer {
    unsigned interests;
    void (*changed)(void *observer, unsigned changes);
    void *data;
};

struct session {
    struct cgram_document *document;
    struct cgram_plan *plan;
    struct history *history;
    struct selection selection;
    struct selection selection_before; /* the command under way */
    struct message_log log;            /* of the command under way */
    GArray *observers;
    char *message;
    bool message_offers_undo;
    GString *removals; /* of the command under way */
    struct screen_state screens;

    enum tool tool;
    struct stroke stroke;
    struct floating_dots floating;
    int other_frame_offset;     /* from the shown frame to the other end of the selected ones */
    GHashTable *selected_names; /* of glyphs; ignored unless the shown glyph is among them */

    bool playing;
    uint64_t clock_ms;

    char *path;
    char *saved_text;
    char *checksum;
    bool opened;
};

/* As everywhere in GLib programs, running out of memory ends this one. */
static inline void *or_out_of_memory(void *allocated)
{
    if (!allocated)
        g_error("out of memory");
    return allocated;
}

#endif
