/* The caret and the selected cells, and moving them about the screen. */
#include "private.h"

int session_shown_column(const struct session *session, int column, int row)
{
    int shown[CGRAM_MAX_COLUMNS] = {0};

    sheet_order(session_sheet(session), row, shown);
    return shown[CLAMP(column, 0, session_columns(session) - 1)];
}

int session_typed_column(const struct session *session, int column, int row)
{
    int shown[CGRAM_MAX_COLUMNS] = {0};

    column = CLAMP(column, 0, session_columns(session) - 1);
    sheet_order(session_sheet(session), row, shown);
    for (int typed = 0; typed < session_columns(session); typed++)
        if (shown[typed] == column)
            return typed;
    return column;
}

static struct selection with_caret_at(const struct session *session, int column, int row)
{
    struct selection selection = session->selection;

    selection.row = (unsigned)CLAMP(row, 0, session_rows(session) - 1);
    selection.column = session_typed_column(session, column, (int)selection.row);
    return selection;
}

void session_place_caret(struct session *session, int column, int row)
{
    struct selection selection = with_caret_at(session, column, row);

    selection.has_cells = false;
    session_select(session, selection);
}

void session_extend_cells(struct session *session, int column, int row)
{
    struct selection selection = with_caret_at(session, column, row);

    if (!selection.has_cells) {
        selection.anchor_column = session->selection.column;
        selection.anchor_row = (int)session->selection.row;
        selection.has_cells = true;
    }
    session_select(session, selection);
}

struct selection selection_with_cells(struct selection selection, struct cells cells)
{
    selection.has_cells = true;
    selection.column = cells.column;
    selection.row = (unsigned)cells.row;
    selection.anchor_column = cells.column + cells.columns - 1;
    selection.anchor_row = cells.row + cells.rows - 1;
    return selection;
}

void session_select_all_cells(struct session *session)
{
    struct cells all = {0, 0, session_columns(session), session_rows(session)};

    session_select(session, selection_with_cells(session->selection, all));
}

static bool has_text_at(const struct sheet *sheet, int column, int row)
{
    const struct piece *piece = sheet_piece_at(sheet, column, row);

    return piece && piece->kind == PIECE_TEXT;
}

/* The last column of a phrase, going one way from `column`. Single spaces lie within it. */
static int end_of_phrase(const struct sheet *sheet, int column, int row, int step)
{
    while (has_text_at(sheet, column + step, row) || (!sheet_piece_at(sheet, column + step, row) &&
                                                      has_text_at(sheet, column + 2 * step, row)))
        column += step;
    return column;
}

void session_select_phrase(struct session *session)
{
    const struct sheet *sheet = session_sheet(session);
    struct cells cells = {session->selection.column, (int)session->selection.row, 1, 1};

    if (has_text_at(sheet, cells.column, cells.row)) {
        cells.column = end_of_phrase(sheet, cells.column, cells.row, -1);
        cells.columns = end_of_phrase(sheet, cells.column, cells.row, 1) - cells.column + 1;
    }
    session_select(session, selection_with_cells(session->selection, cells));
}

struct cells session_cells(const struct session *session)
{
    struct selection selection = session->selection;
    struct cells cells = {MIN(selection.column, session_columns(session) - 1), (int)selection.row,
                          1, 1};

    if (selection.has_cells)
        cells =
            cells_join(cells, (struct cells){selection.anchor_column, selection.anchor_row, 1, 1});
    return sheet_whole_pieces(session_sheet(session), cells);
}

const struct piece *session_piece(const struct session *session)
{
    struct cells cells = session_cells(session);
    const struct piece *piece = sheet_piece_at(session_sheet(session), cells.column, cells.row);

    return piece && cells_contain(piece->cells, cells) ? piece : NULL;
}

void session_erase_cells(struct session *session)
{
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return;
    sheet_erase(edit.sheet, session_cells(session), NULL);
    session->selection.has_cells = false;
    session_commit_edit(session, &edit, NULL);
}

/* Each move starts again from the screen as it was when the cells were lifted, so that passing
 * over something does it no harm. Returns what the cells now cover, as describe_removal() does. */
static char *move_lifted(struct session *session, int right, int down, bool copy)
{
    struct lift *lift = &session->screens.lift;
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return NULL;
    if (!lift->under)
        *lift = (struct lift){.under = sheet_copy(edit.sheet),
                              .cells = session_cells(session),
                              .row_count = cgram_screen_row_count(edit.screen)};

    struct cells from = lift->cells, to = from;
    to.column = MAX(0, MIN(from.column + right, session_columns(session) - from.columns));
    to.row = MAX(0, MIN(from.row + down, session_rows(session) - from.rows));
    right = to.column - from.column;
    down = to.row - from.row;

    g_autoptr(GArray) covered = g_array_new(FALSE, FALSE, sizeof(struct piece));
    sheet_free(edit.sheet);
    edit.sheet = sheet_copy(lift->under);
    if (right || down) {
        if (!copy)
            sheet_erase(edit.sheet, from, NULL);
        sheet_stamp(edit.sheet, to.column, to.row, lift->under, from, covered);
    }
    session->selection.column += right - lift->right;
    session->selection.anchor_column += right - lift->right;
    session->selection.row = (unsigned)((int)session->selection.row + down - lift->down);
    session->selection.anchor_row += down - lift->down;
    lift->right = right;
    lift->down = down;

    /* Rows that an earlier move added go again. */
    while (cgram_screen_row_count(edit.screen) > lift->row_count)
        cgram_screen_remove_row(edit.screen, lift->row_count);
    lift->moving = true;
    bool done = session_commit_edit(session, &edit, "moving");
    lift->moving = false;
    if (!done)
        sheet_free(g_steal_pointer(&lift->under));
    return done ? describe_removal(covered) : NULL;
}

/* A move stays one step of undo, so it does not go through session_say_removed(). */
static void tell_of_removal(struct session *session, const char *removal)
{
    if (!removal)
        return;
    g_free(session->message);
    session->message = g_strdup(removal);
    session->message_offers_undo = true;
    session_notify(session, SESSION_MESSAGE);
}

void session_drag_cells(struct session *session, int right, int down, bool copy)
{
    g_free(move_lifted(session, right, down, copy));
}

void session_drop_cells(struct session *session, int right, int down, bool copy)
{
    g_autofree char *removal = move_lifted(session, right, down, copy);

    session_select(session, session->selection);
    tell_of_removal(session, removal);
}

void session_nudge_cells(struct session *session, int right, int down)
{
    const struct lift *lift = &session->screens.lift;
    g_autofree char *removal = move_lifted(session, right + (lift->under ? lift->right : 0),
                                           down + (lift->under ? lift->down : 0), false);

    tell_of_removal(session, removal);
}
