#include "cell-moves.h"

#include "cell-edit.h"
#include "command.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "selected-cells.h"

void session_erase_cells(struct session *session)
{
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return;
    piece_map_erase(edit.map, session_cells(session), NULL);
    session->selection.has_selected_cells = false;
    session_commit_edit(session, &edit, NULL);
}

/* Each move starts again from the screen as it was before the first move, so that passing
 * over something does it no harm. Returns what the cells now cover, as describe_removal() does. */
static char *move_cells(struct session *session, int right, int down, bool copy)
{
    struct cell_move *move = &session->screens.move;
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return NULL;
    if (!move->before)
        *move = (struct cell_move){.before = piece_map_copy(edit.map),
                                   .cells = session_cells(session),
                                   .row_count = cgram_screen_row_count(edit.screen)};

    struct cell_area from = move->cells, to = from;
    to.column = MAX(0, MIN(from.column + right, session_columns(session) - from.columns));
    to.row = MAX(0, MIN(from.row + down, session_rows(session) - from.rows));
    right = to.column - from.column;
    down = to.row - from.row;

    g_autoptr(GArray) covered = g_array_new(FALSE, FALSE, sizeof(struct piece));
    piece_map_free(edit.map);
    edit.map = piece_map_copy(move->before);
    if (right || down) {
        if (!copy)
            piece_map_erase(edit.map, from, NULL);
        piece_map_stamp(edit.map, to.column, to.row, move->before, from, covered);
    }
    session->selection.column += right - move->right;
    session->selection.anchor_column += right - move->right;
    session->selection.row = (unsigned)((int)session->selection.row + down - move->down);
    session->selection.anchor_row += down - move->down;
    move->right = right;
    move->down = down;

    /* Removes the rows that an earlier move added. */
    while (cgram_screen_row_count(edit.screen) > move->row_count)
        cgram_screen_remove_row(edit.screen, move->row_count);
    move->committing = true;
    bool done = session_commit_edit(session, &edit, "moving");
    move->committing = false;
    if (!done)
        piece_map_free(g_steal_pointer(&move->before));
    return done ? describe_removal(covered) : NULL;
}

/* A move stays one step of undo, so it does not go through session_note_removal(). */
static void tell_of_removal(struct session *session, const char *removal)
{
    if (removal)
        session_set_message(session, removal, true);
}

void session_drag_cells(struct session *session, int right, int down, bool copy)
{
    g_free(move_cells(session, right, down, copy));
}

void session_drop_cells(struct session *session, int right, int down, bool copy)
{
    g_autofree char *removal = move_cells(session, right, down, copy);

    session_select(session, session->selection);
    tell_of_removal(session, removal);
}

void session_nudge_cells(struct session *session, int right, int down)
{
    const struct cell_move *move = &session->screens.move;
    g_autofree char *removal = move_cells(session, right + (move->before ? move->right : 0),
                                          down + (move->before ? move->down : 0), false);

    tell_of_removal(session, removal);
}
