/* What the screens' files of the session share with its other files. */
#ifndef EDITOR_SCREENS_PRIVATE_H
#define EDITOR_SCREENS_PRIVATE_H

#include "session.h"

/* Cells that are being moved. */
struct lift {
    struct sheet *under; /* the screen before the move; NULL if nothing is lifted */
    struct cells cells;
    unsigned row_count;
    int right, down;
    bool moving; /* the command under way is the move itself */
};

/* What the screens keep beside the document and the selection. It starts as zeros. */
struct screen_state {
    struct sheet *sheet; /* of the selected screen, once asked for */
    struct lift lift;
    struct cgram_view *view;
    GPtrArray *translations; /* a plan for each language, or NULL until it is asked for */
    const char *language;    /* the tag of the one that shows, interned */
};

/* Frees what the state holds and zeroes it, when the session gets another file or ends. */
void screen_state_clear(struct screen_state *state);

/* Frees the plan and all that points into it, before the document goes. */
void session_drop_plan(struct session *session);
/* Plans the document again, and keeps the selection within it. */
void session_replan(struct session *session);
/* The same, where only the selected glyph's dots have changed. */
void session_replan_dots(struct session *session);
void session_clamp_selection(struct session *session);
/* Called when another glyph has been selected. */
void session_turn_to_glyph(struct session *session);

/* It lives until the next command. */
const struct cgram_plan *session_plan_in(const struct session *session, size_t language);
/* How many rows the selected screen may come to have. */
int session_row_limit(const struct session *session);
struct selection selection_with_cells(struct selection selection, struct cells cells);

/* edit.c */

/* Selects the new screen. Without a `wish` for its name it gets a usual one. */
struct cgram_screen *session_append_screen(struct session *session, const char *wish,
                                           struct cgram_report *report);
/* The selected screen, made from what shows if there is none. */
struct cgram_screen *session_edited_screen(struct session *session, struct cgram_report *report);

/* A command on the selected screen's cells. */
struct edit {
    struct cgram_report *report;
    struct cgram_screen *screen;
    struct sheet *sheet;
    GArray *removed; /* pieces that the user did not ask to remove, and must be told of */
};

/* As session_begin() and session_commit(). After false from the first, the command is over. */
bool session_begin_edit(struct session *session, struct edit *edit);
bool session_commit_edit(struct session *session, struct edit *edit, const char *group);
/* Blanks the selected cells, and puts the caret at their corner. False if there are none. */
bool session_erase_selection(struct session *session, struct edit *edit);
/* A sentence about the fields and sprites among the pieces, for the caller to free; or NULL. */
char *describe_removal(const GArray *removed);

/* A sheet for each screen that has "{name}", and NULL for each other one. */
GPtrArray *session_sheets_with(const struct session *session, const char *name);
/* Blanks every "{name}", while the document still knows how wide that is. Returns how many screens
 * had one. */
unsigned session_blank_uses(struct session *session, const char *name, struct cgram_report *report);

#endif
