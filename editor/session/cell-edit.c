#include "cell-edit.h"

#include "command.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "selected-cells.h"
#include "tokens.h"

struct cgram_screen *session_append_screen(struct session *session, const char *wanted,
                                           struct cgram_report *report)
{
    size_t count = cgram_document_count(session->document, CGRAM_SCREEN);
    struct cgram_name name = cgram_document_unused_name(session->document, CGRAM_SCREEN,
                                                        wanted  ? wanted
                                                        : count ? "screen"
                                                                : "home");

    session->selection.page = count;
    return cgram_document_add_screen(session->document, name.text, report);
}

struct cgram_screen *session_edited_screen(struct session *session, struct cgram_report *report)
{
    struct cgram_screen *screen = cgram_document_screen(session->document, session->selection.page);

    if (screen)
        return screen;

    g_autoptr(PieceMap) shown = piece_map_copy(session_piece_map(session));
    screen = session_append_screen(session, NULL, report);
    if (screen)
        piece_map_write(shown, screen, report);
    session_replan(session);
    return screen;
}

bool session_begin_edit(struct session *session, struct edit *edit)
{
    edit->report = session_begin(session);
    edit->screen = session_edited_screen(session, edit->report);
    if (!edit->screen) {
        session_commit(session, SESSION_STRUCTURE, NULL);
        return false;
    }
    edit->map = piece_map_copy(session_piece_map(session));
    edit->removed = g_array_new(FALSE, FALSE, sizeof(struct piece));
    return true;
}

bool session_erase_selection(struct session *session, struct edit *edit)
{
    if (!session->selection.has_selected_cells)
        return false;

    struct cell_area cells = session_cells(session);
    piece_map_erase(edit->map, cells, NULL);
    session->selection.has_selected_cells = false;
    session->selection.column = cells.column;
    session->selection.row = (unsigned)cells.row;
    return true;
}

char *describe_removal(const GArray *removed)
{
    g_autoptr(GString) names = g_string_new("");

    for (unsigned i = 0; i < removed->len; i++) {
        const struct piece *piece = &g_array_index(removed, struct piece, i);
        g_autofree char *name = token_name(piece->token);
        bool larger_than_a_cell = piece->cells.columns * piece->cells.rows > 1;

        if (name && (piece->kind == PIECE_FIELD || larger_than_a_cell))
            g_string_append_printf(names, "%s“%s”", names->len ? ", " : "", name);
    }
    return names->len ? g_strdup_printf(_("Removed %s from this screen"), names->str) : NULL;
}

bool session_commit_edit(struct session *session, struct edit *edit, const char *group)
{
    g_autofree char *removal = describe_removal(edit->removed);

    if (removal)
        session_note_removal(session, "%s", removal);
    piece_map_write(edit->map, edit->screen, edit->report);
    piece_map_free(edit->map);
    g_array_unref(edit->removed);
    return session_commit(session, SESSION_STRUCTURE, group);
}

static bool screen_mentions(const struct cgram_screen *screen, const char *token)
{
    for (unsigned row = 0; row < cgram_screen_row_count(screen); row++)
        if (strstr(cgram_screen_row(screen, row), token))
            return true;
    return false;
}

GPtrArray *session_piece_maps_with(const struct session *session, const char *name)
{
    GPtrArray *maps = g_ptr_array_new_with_free_func((GDestroyNotify)piece_map_free);
    const struct cgram_screen *screen = NULL;

    for (size_t i = 0; (screen = cgram_document_screen(session->document, i)); i++)
        g_ptr_array_add(maps, screen_mentions(screen, token_of_name(name))
                                  ? piece_map_of_screen(session->document, screen)
                                  : NULL);
    return maps;
}

unsigned session_erase_uses(struct session *session, const char *name, struct cgram_report *report)
{
    g_autoptr(GPtrArray) maps = session_piece_maps_with(session, name);
    unsigned screens = 0;

    for (unsigned i = 0; i < maps->len; i++) {
        if (maps->pdata[i] && piece_map_erase_token(maps->pdata[i], token_of_name(name))) {
            piece_map_write(maps->pdata[i], cgram_document_screen(session->document, i), report);
            screens++;
        }
    }
    return screens;
}
