#include "lists.h"

#include "cell-edit.h"
#include "command.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "selected-cells.h"

/* Moves each row that starts in the marker's cell to the right, if it has the room. */
static void make_way_for_marker(struct session *session, struct piece_map *map)
{
    for (int row = 0; row < session_rows(session); row++) {
        int end = 0; /* of the text before the first gap of two cells */

        while (!piece_map_is_blank(map, (struct cell_area){end, row, end ? 2 : 1, 1}))
            end++;
        if (end < session_columns(session))
            piece_map_shift(map, (struct cell_area){0, row, end, 1}, 1, 0);
    }
    session->selection.column = MAX(1, session->selection.column);
}

bool session_set_marker(struct session *session, const char *marker)
{
    bool was_list = session_is_list(session);
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return false;
    if (!marker && cgram_screen_row_count(edit.screen) > CGRAM_MAX_ROWS)
        cgram_error(edit.report, CGRAM_NOWHERE,
                    _("Only a list can have more than %d rows. Delete some rows first."),
                    CGRAM_MAX_ROWS);
    else if (cgram_screen_set_marker(edit.screen, marker, edit.report) && marker && !was_list)
        make_way_for_marker(session, edit.map);
    return session_commit_edit(session, &edit, NULL);
}

void session_add_list(struct session *session)
{
    struct cgram_report *report = session_begin(session);
    struct cgram_screen *screen = session_append_screen(session, "list", report);

    if (screen && cgram_screen_set_marker(screen, ">", report))
        cgram_screen_set_row(screen, 0, "", report);
    session->selection.column = 1;
    session->selection.row = 0;
    session->selection.has_selected_cells = false;
    session_commit(session, SESSION_STRUCTURE, NULL);
}

static struct cgram_screen *selected_list(const struct session *session)
{
    return session_is_list(session)
               ? cgram_document_screen(session->document, session->selection.page)
               : NULL;
}

static void put_empty_row(struct session *session, struct cgram_screen *list, unsigned row)
{
    struct cgram_report *report = session_begin(session);

    if (row < cgram_screen_row_count(list))
        cgram_screen_insert_row(list, row, report);
    else
        cgram_screen_set_row(list, row, "", report);
    session->selection.column = 1;
    session->selection.row = row;
    session->selection.has_selected_cells = false;
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_insert_row(struct session *session, int below)
{
    if (selected_list(session))
        put_empty_row(session, selected_list(session), session->selection.row + (below > 0));
}

void session_next_row(struct session *session)
{
    struct cgram_screen *list = selected_list(session);
    struct selection selection = session->selection;

    if (list && selection.row + 1 >= cgram_screen_row_count(list)) {
        put_empty_row(session, list, selection.row + 1);
        return;
    }
    selection.row++;
    selection.column = list ? 1 : 0;
    selection.has_selected_cells = false;
    session_select(session, selection);
}

void session_delete_rows(struct session *session)
{
    struct cgram_screen *list = selected_list(session);
    struct cell_area cells = session_cells(session);

    if (!list)
        return;
    session_begin(session);
    for (int i = 0; i < cells.rows; i++)
        cgram_screen_remove_row(list, (unsigned)cells.row);
    session->selection.row =
        (unsigned)MAX(0, MIN(cells.row, (int)cgram_screen_row_count(list) - 1));
    session->selection.has_selected_cells = false;
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_move_row(struct session *session, int down)
{
    struct cgram_screen *list = selected_list(session);
    unsigned from = session->selection.row, to = from + (unsigned)down;

    if (!list || MAX(from, to) >= cgram_screen_row_count(list))
        return;

    struct cgram_report *report = session_begin(session);
    g_autofree char *moved = g_strdup(cgram_screen_row(list, from));
    g_autofree char *passed = g_strdup(cgram_screen_row(list, to));
    cgram_screen_set_row(list, from, passed, report);
    cgram_screen_set_row(list, to, moved, report);
    session->selection.row = to;
    session->selection.has_selected_cells = false;
    session_commit(session, SESSION_STRUCTURE, "moving a row");
}
