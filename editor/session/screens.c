#include "screens.h"

#include "cell-edit.h"
#include "command.h"
#include "message-log.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"

void session_select_page(struct session *session, size_t index)
{
    struct selection selection = session->selection;

    selection.page = index;
    selection.has_selected_cells = false;
    session_select(session, selection);
}

void session_apply_settings(struct session *session, const struct cgram_settings *settings)
{
    bool done = cgram_document_apply(session->document, settings, session_begin(session));

    /* A change of cell size warns only if it cuts dots off. That is a removal, so it offers Undo.
     */
    if (done && settings->cell && session->log.count) {
        session_note_removal(session, "%s", session->log.text);
        message_log_start(&session->log, false);
    }
    session_commit(session, SESSION_CONTENT, NULL);
}

static struct cell_area room_of(const struct session *session, const struct cgram_screen *screen)
{
    struct cgram_geometry geometry = cgram_document_panel(session->document)->geometry;

    return (struct cell_area){0, 0, geometry.columns,
                              cgram_screen_marker(screen) ? CGRAM_MAX_LIST_ROWS : geometry.rows};
}

static bool cursor_is_outside(const struct session *session, const struct cgram_screen *screen)
{
    struct cgram_geometry geometry = cgram_document_panel(session->document)->geometry;
    struct cgram_cursor cursor = cgram_screen_cursor(screen);

    return cursor.column >= geometry.columns || cursor.row >= geometry.rows;
}

/* NULL if the screen fits as it is. */
static struct piece_map *cropped_map(const struct session *session,
                                     const struct cgram_screen *screen)
{
    struct piece_map *map = piece_map_of_screen(session->document, screen);

    if (piece_map_crop(map, room_of(session, screen)) || cursor_is_outside(session, screen))
        return map;
    piece_map_free(map);
    return NULL;
}

unsigned session_screens_to_crop(const struct session *session)
{
    const struct cgram_screen *screen = NULL;
    unsigned count = 0;

    for (size_t i = 0; (screen = cgram_document_screen(session->document, i)); i++) {
        g_autoptr(PieceMap) map = cropped_map(session, screen);
        count += map != NULL;
    }
    return count;
}

static bool crop(struct session *session, struct cgram_screen *screen, struct cgram_report *report)
{
    g_autoptr(PieceMap) map = cropped_map(session, screen);

    if (!map)
        return false;
    piece_map_write(map, screen, report);
    while ((int)cgram_screen_row_count(screen) > room_of(session, screen).rows)
        cgram_screen_remove_row(screen, cgram_screen_row_count(screen) - 1);
    if (cursor_is_outside(session, screen))
        cgram_screen_set_cursor(screen, (struct cgram_cursor){0});
    return true;
}

void session_crop_screens(struct session *session)
{
    struct cgram_report *report = session_begin(session);
    struct cgram_screen *screen = NULL;
    unsigned count = 0;

    for (size_t i = 0; (screen = cgram_document_screen(session->document, i)); i++)
        count += crop(session, screen, report);
    if (count)
        session_note_removal(session, ngettext("Cropped %u screen", "Cropped %u screens", count),
                             count);
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_crop_screen(struct session *session, size_t index)
{
    struct cgram_report *report = session_begin(session);
    struct cgram_screen *screen = cgram_document_screen(session->document, index);

    if (screen && crop(session, screen, report))
        session_note_removal(session, _("Cropped “%s”"), cgram_screen_name(screen));
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_add_screen(struct session *session)
{
    session_append_screen(session, NULL, session_begin(session));
    session->selection.column = 0;
    session->selection.row = 0;
    session->selection.has_selected_cells = false;
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_duplicate_screen(struct session *session)
{
    const struct cgram_screen *original = session_screen(session);
    size_t position = session->selection.page + 1;

    if (!original)
        return;

    struct cgram_report *report = session_begin(session);
    struct cgram_screen *copy = session_append_screen(session, cgram_screen_name(original), report);
    if (copy) {
        cgram_screen_set_marker(copy, cgram_screen_marker(original), report);
        for (unsigned row = 0; row < cgram_screen_row_count(original); row++)
            cgram_screen_set_row(copy, row, cgram_screen_row(original, row), report);
        cgram_screen_set_cursor(copy, cgram_screen_cursor(original));
        cgram_document_move(session->document, CGRAM_SCREEN, session->selection.page, position);
        session->selection.page = position;
    }
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_move_screen(struct session *session, size_t to)
{
    if (to >= cgram_document_count(session->document, CGRAM_SCREEN))
        return;
    session_begin(session);
    cgram_document_move(session->document, CGRAM_SCREEN, session->selection.page, to);
    session->selection.page = to;
    session_commit(session, SESSION_STRUCTURE, "reordering");
}

void session_delete_screen(struct session *session)
{
    if (!session_screen(session))
        return;
    session_begin(session);
    session_note_removal(session, _("Deleted the screen “%s”"),
                         cgram_screen_name(session_screen(session)));
    cgram_document_remove(session->document, CGRAM_SCREEN, session->selection.page);
    session->selection.has_selected_cells = false;
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_set_cursor(struct session *session, struct cgram_cursor cursor)
{
    struct cgram_screen *screen = session_edited_screen(session, session_begin(session));

    if (screen)
        cgram_screen_set_cursor(screen, cursor);
    session_commit(session, SESSION_STRUCTURE, NULL);
}
