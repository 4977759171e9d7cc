#include "selected-cells.h"

#include "cell-area.h"
#include "command.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"

int session_shown_column(const struct session *session, int column, int row)
{
    int shown[CGRAM_MAX_COLUMNS] = {0};

    piece_map_order(session_piece_map(session), row, shown);
    return shown[CLAMP(column, 0, session_columns(session) - 1)];
}

int session_typed_column(const struct session *session, int column, int row)
{
    int shown[CGRAM_MAX_COLUMNS] = {0};

    column = CLAMP(column, 0, session_columns(session) - 1);
    piece_map_order(session_piece_map(session), row, shown);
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

    selection.has_selected_cells = false;
    session_select(session, selection);
}

void session_extend_cells(struct session *session, int column, int row)
{
    struct selection selection = with_caret_at(session, column, row);

    if (!selection.has_selected_cells) {
        selection.anchor_column = session->selection.column;
        selection.anchor_row = (int)session->selection.row;
        selection.has_selected_cells = true;
    }
    session_select(session, selection);
}

struct selection selection_with_cells(struct selection selection, struct cell_area cells)
{
    selection.has_selected_cells = true;
    selection.column = cells.column;
    selection.row = (unsigned)cells.row;
    selection.anchor_column = cells.column + cells.columns - 1;
    selection.anchor_row = cells.row + cells.rows - 1;
    return selection;
}

void session_select_all_cells(struct session *session)
{
    struct cell_area all = {0, 0, session_columns(session), session_rows(session)};

    session_select(session, selection_with_cells(session->selection, all));
}

static bool has_text_at(const struct piece_map *map, int column, int row)
{
    const struct piece *piece = piece_map_at(map, column, row);

    return piece && piece->kind == PIECE_TEXT;
}

/* The last column of a phrase, going one way from `column`. Single spaces lie within it. */
static int end_of_phrase(const struct piece_map *map, int column, int row, int step)
{
    while (has_text_at(map, column + step, row) ||
           (!piece_map_at(map, column + step, row) && has_text_at(map, column + 2 * step, row)))
        column += step;
    return column;
}

void session_select_phrase(struct session *session)
{
    const struct piece_map *map = session_piece_map(session);
    struct cell_area cells = {session->selection.column, (int)session->selection.row, 1, 1};

    if (has_text_at(map, cells.column, cells.row)) {
        cells.column = end_of_phrase(map, cells.column, cells.row, -1);
        cells.columns = end_of_phrase(map, cells.column, cells.row, 1) - cells.column + 1;
    }
    session_select(session, selection_with_cells(session->selection, cells));
}

struct cell_area session_cells(const struct session *session)
{
    struct selection selection = session->selection;
    struct cell_area cells = {MIN(selection.column, session_columns(session) - 1),
                              (int)selection.row, 1, 1};

    if (selection.has_selected_cells)
        cells = cell_area_join(
            cells, (struct cell_area){selection.anchor_column, selection.anchor_row, 1, 1});
    return piece_map_whole_pieces(session_piece_map(session), cells);
}

const struct piece *session_piece(const struct session *session)
{
    struct cell_area cells = session_cells(session);
    const struct piece *piece = piece_map_at(session_piece_map(session), cells.column, cells.row);

    return piece && cell_area_contains(piece->cells, cells) ? piece : NULL;
}
