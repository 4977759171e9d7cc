#include "fields.h"

#include "cell-area.h"
#include "cell-edit.h"
#include "command.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "selected-cells.h"
#include "tokens.h"

/* Moves the cells to the first blank area from the caret on, in reading order. If there is none,
 * they go as near to the caret as they fit. */
static struct cell_area find_room(const struct session *session, const struct piece_map *map,
                                  struct cell_area cells)
{
    int last_column = session_columns(session) - cells.columns;
    int last_row = session_rows(session) - cells.rows;
    struct cell_area nearest = cells;

    nearest.column = MAX(0, MIN(session->selection.column, last_column));
    nearest.row = MAX(0, MIN((int)session->selection.row, last_row));
    for (cells = nearest; cells.row <= last_row; cells.row++, cells.column = 0)
        for (; cells.column <= last_column; cells.column++)
            if (piece_map_is_blank(map, cells))
                return cells;
    return nearest;
}

/* A box of text takes the blank cells from the caret on. */
static unsigned blank_length(const struct session *session, const struct piece_map *map)
{
    struct cell_area cells = {session->selection.column, (int)session->selection.row, 1, 1};

    while (cells.column + cells.columns <= session_columns(session) &&
           piece_map_is_blank(map, cells))
        cells.columns++;
    return (unsigned)cells.columns - 1;
}

/* A new field has the size of the selected cells, where its kind can. */
static void fit_to_cells(struct cgram_field *field, struct cell_area cells)
{
    if (field->kind == CGRAM_FIELD_NUMBER)
        field->digits = (unsigned)MIN(cells.columns, CGRAM_MAX_DIGITS);
    if (field->kind == CGRAM_FIELD_BIG) {
        field->digits = (unsigned)MAX(1, (cells.columns + 1) / (CGRAM_BIG_DIGIT_COLUMNS + 1));
        field->height = cells.rows >= 4 ? 4 : 2;
    }
    if (field->kind == CGRAM_FIELD_VBAR)
        field->length = (unsigned)MIN(cells.rows, CGRAM_MAX_ROWS);
    if (field->kind == CGRAM_FIELD_HBAR || cgram_field_is_box(field))
        field->length = (unsigned)MIN(cells.columns, CGRAM_MAX_COLUMNS);
    if (cgram_field_is_box(field))
        field->height = (unsigned)MIN(cells.rows, CGRAM_MAX_ROWS);
}

/* A new field gets a sample value, so that the user can see it. */
static bool add_sample(struct session *session, const char *name, struct cgram_field field,
                       struct cgram_report *report)
{
    size_t index = cgram_document_count(session->document, CGRAM_FIELD);

    if (cgram_field_is_bar(&field))
        field.value = field.max / 2;
    else if (!cgram_field_is_box(&field))
        field.value = field.digits > 1 ? 42 : 7;
    if (!cgram_document_add_field(session->document, name, &field, report))
        return false;
    if (field.kind == CGRAM_FIELD_CHOICE)
        return cgram_document_set_choices(session->document, index,
                                          (const char *[]){_("Off"), _("On")}, 2, report);
    return field.kind != CGRAM_FIELD_TEXT ||
           cgram_document_set_field_details(session->document, index, &field,
                                            &(struct cgram_field_details){.text = _("Text")},
                                            report);
}

bool session_add_field(struct session *session, enum cgram_field_kind kind)
{
    struct cgram_field field = cgram_field_default(kind);
    struct cgram_name name =
        cgram_document_unused_name(session->document, CGRAM_FIELD, cgram_field_kind_name(kind));
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return false;
    if (session->selection.has_selected_cells) {
        fit_to_cells(&field, session_cells(session));
        session_erase_selection(session, &edit);
    } else if (kind == CGRAM_FIELD_TEXT && blank_length(session, edit.map) > 1) {
        field.length = blank_length(session, edit.map);
    }
    if (add_sample(session, name.text, field, edit.report)) {
        struct piece piece = piece_map_measure(edit.map, token_of_name(name.text));

        piece.cells = find_room(session, edit.map, piece.cells);
        if (!cell_area_contains(
                (struct cell_area){0, 0, session_columns(session), session_rows(session)},
                piece.cells))
            cgram_error(edit.report, CGRAM_NOWHERE,
                        _("There is no room for %d×%d cells on this panel"), piece.cells.columns,
                        piece.cells.rows);
        else
            piece_map_put(edit.map, piece, edit.removed);
        session->selection.column = piece.cells.column + piece.cells.columns;
        session->selection.row = (unsigned)piece.cells.row;
    }
    return session_commit_edit(session, &edit, NULL);
}

static const char *field_name(const struct session *session, size_t index)
{
    return cgram_document_item_name(session->document, CGRAM_FIELD, index);
}

/* `maps` are the screens as they were before the field changed, perhaps in size. */
static bool commit_field(struct session *session, size_t index, const GPtrArray *maps,
                         struct cgram_report *report)
{
    g_autofree char *group = g_strdup_printf("field %zu", index);
    const char *token = token_of_name(field_name(session, index));

    for (unsigned i = 0; i < maps->len && !report->errors; i++) {
        struct piece_map *map = maps->pdata[i];
        if (!map)
            continue;

        /* A caret just after the field stays there, so that its unit can be typed next. */
        const struct piece *before =
            i == session->selection.page
                ? piece_map_at(map, session->selection.column - 1, (int)session->selection.row)
                : NULL;
        bool follows = before && before->token == token &&
                       before->cells.column + before->cells.columns == session->selection.column;
        struct cell_area size = piece_map_measure(map, token).cells;

        piece_map_resize(map, token, size.columns, size.rows);
        piece_map_write(map, cgram_document_screen(session->document, i), report);
        if (follows)
            session->selection.column = before->cells.column + before->cells.columns;
    }
    return session_commit(session, SESSION_STRUCTURE, group);
}

bool session_set_field_details(struct session *session, size_t index,
                               const struct cgram_field *field,
                               const struct cgram_field_details *details)
{
    if (!field_name(session, index))
        return false;

    g_autoptr(GPtrArray) maps = session_piece_maps_with(session, field_name(session, index));
    struct cgram_report *report = session_begin(session);

    cgram_document_set_field_details(session->document, index, field, details, report);
    return commit_field(session, index, maps, report);
}

bool session_set_field(struct session *session, size_t index, const struct cgram_field *field)
{
    return session_set_field_details(session, index, field,
                                     cgram_document_field_details(session->document, index));
}

bool session_set_choices(struct session *session, size_t index, const char *const *rows,
                         size_t shown)
{
    if (!field_name(session, index))
        return false;

    g_autoptr(GPtrArray) maps = session_piece_maps_with(session, field_name(session, index));
    struct cgram_report *report = session_begin(session);
    struct cgram_field field = *cgram_document_field(session->document, index);
    size_t count = g_strv_length((char **)rows);

    field.value = (int32_t)MIN(shown, count - 1);
    if (cgram_document_set_choices(session->document, index, rows, count, report))
        cgram_document_set_field(session->document, index, &field, report);
    return commit_field(session, index, maps, report);
}

void session_delete_field(struct session *session, size_t index)
{
    const char *name = field_name(session, index);

    if (!name)
        return;

    unsigned screens = session_erase_uses(session, name, session_begin(session));
    if (screens)
        session_note_removal(session,
                             ngettext("Deleted “%s”, and removed it from %u screen",
                                      "Deleted “%s”, and removed it from %u screens", screens),
                             name, screens);
    else
        session_note_removal(session, _("Deleted “%s”"), name);
    cgram_document_remove(session->document, CGRAM_FIELD, index);
    session_commit(session, SESSION_STRUCTURE, NULL);
}

bool session_find_piece(const struct session *session, enum cgram_kind kind, size_t *index)
{
    const struct piece *piece = session_piece(session);
    g_autofree char *name = piece ? token_name(piece->token) : NULL;

    return name && cgram_document_find(session->document, kind, name, index);
}
