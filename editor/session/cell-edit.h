/* What the commands that change cells share. It is for the session's own files. */
#ifndef EDITOR_CELL_EDIT_H
#define EDITOR_CELL_EDIT_H

#include "piece-map.h"
#include "state.h"

/* Selects the new screen. If `wanted` is NULL, it gets a default name. */
struct cgram_screen *session_append_screen(struct session *session, const char *wanted,
                                           struct cgram_report *report);
/* The selected screen, made from what shows if there is none. */
struct cgram_screen *session_edited_screen(struct session *session, struct cgram_report *report);

/* A command on the selected screen's cells. */
struct edit {
    struct cgram_report *report;
    struct cgram_screen *screen;
    struct piece_map *map;
    GArray *removed; /* pieces that the user did not ask to remove, and must be told of */
};

/* As session_begin() and session_commit(). After false from the first, the command is over. */
bool session_begin_edit(struct session *session, struct edit *edit);
bool session_commit_edit(struct session *session, struct edit *edit, const char *group);
/* Blanks the selected cells, and puts the caret at their corner. False if there are none. */
bool session_erase_selection(struct session *session, struct edit *edit);
/* A sentence about the fields and sprites among the pieces, for the caller to free; or NULL. */
char *describe_removal(const GArray *removed);

/* A map for each screen that has "{name}", and NULL for each other one. */
GPtrArray *session_piece_maps_with(const struct session *session, const char *name);
/* Blanks every "{name}", while the document still knows how wide that is. Returns how many screens
 * had one. */
unsigned session_erase_uses(struct session *session, const char *name, struct cgram_report *report);

#endif
