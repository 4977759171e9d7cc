#include "typing.h"

#include "cell-area.h"
#include "cell-edit.h"
#include "lists.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "tokens.h"

static struct cell_area caret_cell(const struct session *session)
{
    return (struct cell_area){session->selection.column, (int)session->selection.row, 1, 1};
}

/* A list grows by the row, and its first column is the marker's. */
static void start_next_row(struct session *session)
{
    bool list = session_is_list(session);

    if (!list && (int)session->selection.row + 1 >= session_rows(session))
        return;
    session->selection.row++;
    session->selection.column = list ? 1 : 0;
}

static void put(struct session *session, struct edit *edit, const char *token)
{
    struct piece piece = piece_map_measure(edit->map, token);

    if (session->selection.column >= session_columns(session) && !session_is_list(session))
        start_next_row(session);
    piece.cells.column = session->selection.column;
    piece.cells.row = (int)session->selection.row;
    if (piece.cells.column + piece.cells.columns > session_columns(session)) {
        cgram_error(edit->report, CGRAM_NOWHERE,
                    _("There is no room for that in the rest of the row"));
    } else if (piece.cells.row + piece.cells.rows > session_row_limit(session)) {
        cgram_error(edit->report, CGRAM_NOWHERE, _("There is no room for that: it is %d rows high"),
                    piece.cells.rows);
    } else {
        piece_map_put(edit->map, piece, edit->removed);
        session->selection.column += piece.cells.columns;
    }
}

/* While a translation shows, typing would change text that the user cannot see. */
static bool refuse_translation(struct session *session)
{
    size_t language = session_language(session);

    if (language == 0)
        return false;

    g_autofree char *said = g_strdup_printf(
        _("This text comes from %s. Change it there, or choose Original to type on the screen."),
        cgram_document_language(session->document, language).file);
    session_show_message(session, said);
    return true;
}

void session_type(struct session *session, const char *text)
{
    g_autofree char *composed = g_utf8_normalize(text, -1, G_NORMALIZE_NFC);
    struct edit edit;

    if (refuse_translation(session) || !session_begin_edit(session, &edit))
        return;
    session_erase_selection(session, &edit);
    for (const char *at = composed; at && *at && !edit.report->errors;) {
        g_autofree char *token = g_strndup(at, *at == '{' ? 1 : token_size(at));
        at += strlen(token);
        if (token[0] == '\n')
            start_next_row(session);
        else if (token[0] == '\t')
            put(session, &edit, " ");
        else if (!g_ascii_iscntrl(token[0]))
            put(session, &edit, token[0] == '{' ? "{{" : token);
    }
    session_commit_edit(session, &edit, "typing");
}

static void insert_token(struct session *session, const char *token)
{
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return;
    session_erase_selection(session, &edit);
    put(session, &edit, token);
    session_commit_edit(session, &edit, NULL);
}

void session_insert(struct session *session, const char *name)
{
    insert_token(session, token_of_name(name));
}

void session_insert_glyph(struct session *session)
{
    if (session_glyph(session))
        session_insert(session, cgram_glyph_name(session_glyph(session)));
}

static bool shows_as(const struct session *session, const char *text, uint8_t code)
{
    struct cgram_plan_options options = {.text = &text, .text_rows = 1};
    struct cgram_plan *plan = cgram_plan_new(session->document, &options, NULL);

    if (!plan)
        return false;

    const struct cgram_page *page = cgram_plan_page(plan, 0);
    bool same = !cgram_page_origin(page, 0, 0).failed && cgram_page_row_width(page, 0) == 1 &&
                cgram_page_frame(page)->codes[0][0] == code;
    cgram_plan_free(plan);
    return same;
}

/* Of a code's meanings, one from Latin-1 is the likeliest: A00's 0xDF is nearly always "°". */
static uint32_t usual_character(const struct cgram_rom *rom, uint8_t code)
{
    uint32_t character = 0;

    for (size_t i = 0; (character = cgram_rom_character(rom, code, i)); i++)
        if (character <= 0xff)
            return character;
    return cgram_rom_character(rom, code, 0);
}

void session_insert_code(struct session *session, uint8_t code)
{
    uint32_t character = usual_character(cgram_document_rom(session->document), code);
    struct cgram_utf8 plain = cgram_utf8_of(character);
    g_autofree char *raw = g_strdup_printf("{0x%02X}", code);
    bool readable =
        character && !g_unichar_ismark(character) && shows_as(session, plain.text, code);

    insert_token(session, readable ? plain.text : raw);
}

static void edit_row(struct session *session,
                     void (*change)(struct session *session, struct edit *edit))
{
    struct edit edit;

    if (refuse_translation(session) || !session_begin_edit(session, &edit))
        return;
    if (!session_erase_selection(session, &edit))
        change(session, &edit);
    session_commit_edit(session, &edit, "typing");
}

static void blank_previous(struct session *session, struct edit *edit)
{
    if (session->selection.column == 0)
        return;
    session->selection.column--;

    struct cell_area cells = piece_map_whole_pieces(edit->map, caret_cell(session));
    piece_map_erase(edit->map, caret_cell(session), edit->removed);
    session->selection.column = cells.column;
}

/* The caret's row from a column on. It ends at anything tall, which other rows depend on. */
static struct cell_area rest_of_row(const struct session *session, const struct piece_map *map,
                                    int column)
{
    struct cell_area rest = {column, (int)session->selection.row, FAR_CELLS, 1};
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_map_get(map, i)); i++)
        if (piece->cells.rows > 1 && cell_area_overlap(piece->cells, rest))
            rest.columns = MAX(0, piece->cells.column - column);
    return rest;
}

static void pull_left(struct session *session, struct edit *edit)
{
    struct cell_area gap = piece_map_whole_pieces(edit->map, caret_cell(session));

    piece_map_erase(edit->map, caret_cell(session), edit->removed);
    session->selection.column = gap.column;
    if (gap.rows == 1)
        piece_map_shift(edit->map, rest_of_row(session, edit->map, gap.column), -gap.columns, 0);
}

static void push_right(struct session *session, struct edit *edit)
{
    int column = piece_map_whole_pieces(edit->map, caret_cell(session)).column;
    struct cell_area rest = rest_of_row(session, edit->map, column);
    int last = MIN(rest.column + rest.columns, session_columns(session)) - 1;

    if (last < column || piece_map_at(edit->map, last, rest.row)) {
        cgram_error(edit->report, CGRAM_NOWHERE, _("There is no room at the end of the row"));
        return;
    }
    session->selection.column = column;
    piece_map_shift(edit->map, rest, 1, 0);
}

void session_backspace(struct session *session)
{
    struct selection caret = session->selection;

    /* On an empty row of a list it takes back what Enter did. */
    if (session_is_list(session) && !caret.has_selected_cells && caret.column <= 1 &&
        caret.row > 0 && caret.row < cgram_screen_row_count(session_screen(session)) &&
        !cgram_screen_row(session_screen(session), caret.row)[0])
        session_delete_rows(session);
    else
        edit_row(session, blank_previous);
}

void session_pull_row_left(struct session *session)
{
    edit_row(session, pull_left);
}

void session_push_row_right(struct session *session)
{
    edit_row(session, push_right);
}
