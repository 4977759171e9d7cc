/* The frame around each command that changes the cells of screens. */
#include "private.h"
#include "ruler.h"

struct cgram_screen *session_append_screen(struct session *session, const char *wish,
                                           struct cgram_report *report)
{
    size_t count = cgram_document_count(session->document, CGRAM_SCREEN);
    struct cgram_name name = cgram_document_unused_name(session->document, CGRAM_SCREEN,
                                                        wish    ? wish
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

    g_autoptr(Sheet) shown = sheet_copy(session_sheet(session));
    screen = session_append_screen(session, NULL, report);
    if (screen)
        sheet_write(shown, screen, report);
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
    edit->sheet = sheet_copy(session_sheet(session));
    edit->removed = g_array_new(FALSE, FALSE, sizeof(struct piece));
    return true;
}

bool session_erase_selection(struct session *session, struct edit *edit)
{
    if (!session->selection.has_cells)
        return false;

    struct cells cells = session_cells(session);
    sheet_erase(edit->sheet, cells, NULL);
    session->selection.has_cells = false;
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
        session_say_removed(session, "%s", removal);
    sheet_write(edit->sheet, edit->screen, edit->report);
    sheet_free(edit->sheet);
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

GPtrArray *session_sheets_with(const struct session *session, const char *name)
{
    GPtrArray *sheets = g_ptr_array_new_with_free_func((GDestroyNotify)sheet_free);
    const struct cgram_screen *screen = NULL;

    for (size_t i = 0; (screen = cgram_document_screen(session->document, i)); i++)
        g_ptr_array_add(sheets, screen_mentions(screen, token_of_name(name))
                                    ? sheet_of_screen(session->document, screen)
                                    : NULL);
    return sheets;
}

unsigned session_blank_uses(struct session *session, const char *name, struct cgram_report *report)
{
    g_autoptr(GPtrArray) sheets = session_sheets_with(session, name);
    unsigned screens = 0;

    for (unsigned i = 0; i < sheets->len; i++) {
        if (sheets->pdata[i] && sheet_erase_token(sheets->pdata[i], token_of_name(name))) {
            sheet_write(sheets->pdata[i], cgram_document_screen(session->document, i), report);
            screens++;
        }
    }
    return screens;
}
