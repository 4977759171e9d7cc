#include "sheet.h"

#include "ruler.h"

struct sheet_row {
    char *text;
    int width;
    bool touched;
};

struct sheet {
    const struct cgram_document *document;
    struct ruler *ruler;
    GArray *rows;
    GArray *pieces;
};

static struct piece *piece_of(const struct sheet *sheet, unsigned index)
{
    return index < sheet->pieces->len ? &g_array_index(sheet->pieces, struct piece, index) : NULL;
}

static struct sheet_row *row_of(const struct sheet *sheet, int row)
{
    return &g_array_index(sheet->rows, struct sheet_row, row);
}

static const char *text_of(const struct sheet *sheet, int row)
{
    return row < (int)sheet->rows->len && row_of(sheet, row)->text ? row_of(sheet, row)->text : "";
}

bool cells_overlap(struct cells one, struct cells other)
{
    return MAX(one.column, other.column) <
               MIN(one.column + one.columns, other.column + other.columns) &&
           MAX(one.row, other.row) < MIN(one.row + one.rows, other.row + other.rows);
}

bool cells_contain(struct cells outer, struct cells inner)
{
    return inner.column >= outer.column && inner.row >= outer.row &&
           inner.column + inner.columns <= outer.column + outer.columns &&
           inner.row + inner.rows <= outer.row + outer.rows;
}

struct cells cells_join(struct cells one, struct cells other)
{
    int column = MIN(one.column, other.column), row = MIN(one.row, other.row);

    return (struct cells){column, row,
                          MAX(one.column + one.columns, other.column + other.columns) - column,
                          MAX(one.row + one.rows, other.row + other.rows) - row};
}

struct piece sheet_measure(const struct sheet *sheet, const char *token)
{
    return ruler_measure(sheet->ruler, token);
}

/* Takes the first token off the text. */
static struct piece next_piece(const struct sheet *sheet, const char **text)
{
    g_autofree char *token = g_strndup(*text, token_size(*text));

    *text += strlen(token);
    return sheet_measure(sheet, token);
}

/* A tall thing's name may be repeated in the rows below it, in place of spaces. */
static bool only_keeps_place(const struct sheet *sheet, struct piece piece)
{
    for (unsigned i = sheet->pieces->len; piece.cells.rows > 1 && i-- > 0;) {
        const struct piece *above = piece_of(sheet, i);
        if (above->cells.row + CGRAM_MAX_ROWS <= piece.cells.row)
            break;
        if (above->token == piece.token && above->cells.column == piece.cells.column &&
            cells_overlap(above->cells, piece.cells))
            return true;
    }
    return false;
}

static void read_row(struct sheet *sheet, const char *text)
{
    struct sheet_row row = {.text = g_strdup(text)};

    while (*text) {
        struct piece piece = next_piece(sheet, &text);
        piece.cells.column = row.width;
        piece.cells.row = (int)sheet->rows->len;
        row.width += piece.cells.columns;
        if (!g_str_equal(piece.token, " ") && !only_keeps_place(sheet, piece))
            g_array_append_val(sheet->pieces, piece);
    }
    g_array_append_val(sheet->rows, row);
}

static void clear_row(void *row)
{
    g_free(((struct sheet_row *)row)->text);
}

static struct sheet *empty_sheet(const struct cgram_document *document)
{
    struct sheet *sheet = g_new(struct sheet, 1);

    *sheet = (struct sheet){document, ruler_new(document),
                            g_array_new(FALSE, TRUE, sizeof(struct sheet_row)),
                            g_array_new(FALSE, FALSE, sizeof(struct piece))};
    g_array_set_clear_func(sheet->rows, clear_row);
    return sheet;
}

struct sheet *sheet_new(const struct cgram_document *document, const char *const *rows)
{
    struct sheet *sheet = empty_sheet(document);

    for (; *rows; rows++)
        read_row(sheet, *rows);
    return sheet;
}

struct sheet *sheet_of_screen(const struct cgram_document *document,
                              const struct cgram_screen *screen)
{
    struct sheet *sheet = empty_sheet(document);

    for (unsigned row = 0; row < cgram_screen_row_count(screen); row++)
        read_row(sheet, cgram_screen_row(screen, row));
    return sheet;
}

struct sheet *sheet_copy(const struct sheet *sheet)
{
    struct sheet *copy = empty_sheet(sheet->document);

    g_array_append_vals(copy->pieces, sheet->pieces->data, sheet->pieces->len);
    g_array_append_vals(copy->rows, sheet->rows->data, sheet->rows->len);
    for (int row = 0; row < (int)copy->rows->len; row++)
        row_of(copy, row)->text = g_strdup(text_of(sheet, row));
    return copy;
}

void sheet_free(struct sheet *sheet)
{
    if (!sheet)
        return;
    ruler_free(sheet->ruler);
    g_array_unref(sheet->rows);
    g_array_unref(sheet->pieces);
    g_free(sheet);
}

static int compare_columns(const void *one, const void *other)
{
    return ((const struct piece *)one)->cells.column - ((const struct piece *)other)->cells.column;
}

/* The pieces that start within the cells, from left to right. */
static GArray *pieces_from(const struct sheet *sheet, struct cells cells)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(struct piece));
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(sheet, i)); i++)
        if (cells_contain(cells, (struct cells){piece->cells.column, piece->cells.row, 1, 1}))
            g_array_append_val(found, *piece);
    g_array_sort(found, compare_columns);
    return found;
}

char *sheet_text(const struct sheet *sheet, int row, int column, int columns)
{
    g_autoptr(GArray) pieces = pieces_from(sheet, (struct cells){column, row, columns, 1});
    GString *text = g_string_new("");

    for (unsigned i = 0; i < pieces->len; i++) {
        const struct piece *piece = &g_array_index(pieces, struct piece, i);
        for (; column < piece->cells.column; column++)
            g_string_append_c(text, ' ');
        g_string_append(text, piece->token);
        column += piece->cells.columns;
    }
    return g_string_free(text, FALSE);
}

void sheet_write(const struct sheet *sheet, struct cgram_screen *screen,
                 struct cgram_report *report)
{
    for (unsigned row = 0; row < MAX(sheet->rows->len, cgram_screen_row_count(screen)); row++) {
        bool touched = row < sheet->rows->len && row_of(sheet, (int)row)->touched;
        g_autofree char *text = touched ? sheet_text(sheet, (int)row, 0, SHEET_FAR)
                                        : g_strdup(text_of(sheet, (int)row));
        if (!g_str_equal(text, cgram_screen_row(screen, row)))
            cgram_screen_set_row(screen, row, text, report);
    }
}

const struct piece *sheet_piece(const struct sheet *sheet, unsigned index)
{
    return piece_of(sheet, index);
}

static const struct piece *last_piece_in(const struct sheet *sheet, struct cells cells)
{
    for (unsigned i = sheet->pieces->len; i-- > 0;)
        if (cells_overlap(piece_of(sheet, i)->cells, cells))
            return piece_of(sheet, i);
    return NULL;
}

const struct piece *sheet_piece_at(const struct sheet *sheet, int column, int row)
{
    return last_piece_in(sheet, (struct cells){column, row, 1, 1});
}

bool sheet_is_blank(const struct sheet *sheet, struct cells cells)
{
    return !last_piece_in(sheet, cells);
}

struct cells sheet_whole_pieces(const struct sheet *sheet, struct cells cells)
{
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(sheet, i++));) {
        if (cells_overlap(cells, piece->cells) && !cells_contain(cells, piece->cells)) {
            cells = cells_join(cells, piece->cells);
            i = 0;
        }
    }
    return cells;
}

int sheet_column_of(const struct sheet *sheet, int row, size_t offset)
{
    const char *start = text_of(sheet, row);
    int column = 0;

    for (const char *text = start; *text && (size_t)(text - start) + token_size(text) <= offset;)
        column += next_piece(sheet, &text).cells.columns;
    return column;
}

static void touch(struct sheet *sheet, struct cells cells)
{
    if ((int)sheet->rows->len < cells.row + cells.rows)
        g_array_set_size(sheet->rows, (unsigned)(cells.row + cells.rows));
    for (int row = cells.row; row < cells.row + cells.rows; row++)
        row_of(sheet, row)->touched = true;
}

static void remove_piece(struct sheet *sheet, unsigned index, GArray *removed)
{
    touch(sheet, piece_of(sheet, index)->cells);
    if (removed)
        g_array_append_val(removed, *piece_of(sheet, index));
    g_array_remove_index(sheet->pieces, index);
}

void sheet_erase(struct sheet *sheet, struct cells cells, GArray *removed)
{
    for (unsigned i = sheet->pieces->len; i-- > 0;)
        if (cells_overlap(piece_of(sheet, i)->cells, cells))
            remove_piece(sheet, i, removed);
}

void sheet_erase_start(struct sheet *sheet, int column, int row)
{
    for (unsigned i = sheet->pieces->len; i-- > 0;)
        if (piece_of(sheet, i)->cells.column == column && piece_of(sheet, i)->cells.row == row)
            remove_piece(sheet, i, NULL);
}

bool sheet_erase_token(struct sheet *sheet, const char *token)
{
    unsigned count = sheet->pieces->len;

    for (unsigned i = count; i-- > 0;)
        if (g_str_equal(piece_of(sheet, i)->token, token))
            remove_piece(sheet, i, NULL);
    return sheet->pieces->len < count;
}

void sheet_put(struct sheet *sheet, struct piece piece, GArray *removed)
{
    sheet_erase(sheet, piece.cells, removed);
    if (g_str_equal(piece.token, " "))
        return;
    touch(sheet, piece.cells);
    g_array_append_val(sheet->pieces, piece);
}

void sheet_stamp(struct sheet *sheet, int column, int row, const struct sheet *source,
                 struct cells cells, GArray *removed)
{
    const struct piece *original = NULL;

    sheet_erase(sheet, (struct cells){column, row, cells.columns, cells.rows}, removed);
    for (unsigned i = 0; (original = piece_of(source, i)); i++) {
        if (!cells_contain(cells, original->cells))
            continue;

        struct piece piece = sheet_measure(sheet, original->token);
        piece.cells.column = original->cells.column - cells.column + column;
        piece.cells.row = original->cells.row - cells.row + row;
        /* Its place is blank already, unless the name means something larger here. */
        if (piece.cells.columns > original->cells.columns ||
            piece.cells.rows > original->cells.rows)
            sheet_erase(sheet, piece.cells, removed);
        touch(sheet, piece.cells);
        g_array_append_val(sheet->pieces, piece);
    }
}

void sheet_shift(struct sheet *sheet, struct cells cells, int right, int down)
{
    struct piece *piece = NULL;

    for (unsigned i = 0; (right || down) && (piece = piece_of(sheet, i)); i++) {
        if (!cells_contain(cells, (struct cells){piece->cells.column, piece->cells.row, 1, 1}))
            continue;
        touch(sheet, piece->cells);
        piece->cells.column += right;
        piece->cells.row += down;
        touch(sheet, piece->cells);
    }
}

/* The first piece that starts in the row, at or after the column, and is not among `skipped`. */
static struct piece *piece_after(const struct sheet *sheet, int column, int row,
                                 const GPtrArray *skipped)
{
    struct piece *first = NULL, *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(sheet, i)); i++)
        if (piece->cells.row == row && piece->cells.column >= column &&
            (!first || piece->cells.column < first->cells.column) &&
            !g_ptr_array_find((GPtrArray *)skipped, piece, NULL))
            first = piece;
    return first;
}

/* Moves what follows `edge` in a row. A gap of two or more cells gives way, down to one cell. */
static void push_along(struct sheet *sheet, int row, int edge, int push)
{
    g_autoptr(GPtrArray) moved = g_ptr_array_new();

    for (struct piece *piece; push && (piece = piece_after(sheet, edge, row, moved));) {
        int gap = piece->cells.column - edge;

        edge = piece->cells.column + piece->cells.columns;
        if (gap >= 2)
            push = MAX(0, push - (gap - 1));
        piece->cells.column += push;
        touch(sheet, piece->cells);
        g_ptr_array_add(moved, piece);
    }
}

/* Moves a row from the column on into the blanks before it, while it reaches past the panel. */
static void pull_within_panel(struct sheet *sheet, int column, int row)
{
    struct cells outside = {cgram_document_panel(sheet->document)->geometry.columns, row, SHEET_FAR,
                            1};

    for (; column > 0 && !sheet_is_blank(sheet, outside) &&
           sheet_is_blank(sheet, (struct cells){column - 2, row, 2, 1});
         column--)
        sheet_shift(sheet, (struct cells){column, row, SHEET_FAR, 1}, -1, 0);
}

void sheet_resize(struct sheet *sheet, const char *token, int columns, int rows)
{
    struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(sheet, i)); i++) {
        struct cells old = piece->cells;

        if (!g_str_equal(piece->token, token) || (old.columns == columns && old.rows == rows))
            continue;
        touch(sheet, old);
        for (int row = old.row; row < old.row + MIN(old.rows, rows); row++)
            push_along(sheet, row, old.column + old.columns, columns - old.columns);
        piece->cells.columns = columns;
        piece->cells.rows = rows;
        if (rows == 1 && columns > old.columns)
            pull_within_panel(sheet, piece->cells.column, old.row);
    }
}

bool sheet_crop(struct sheet *sheet, struct cells cells)
{
    bool cropped = false;

    for (unsigned i = sheet->pieces->len; i-- > 0;) {
        if (!cells_contain(cells, piece_of(sheet, i)->cells)) {
            remove_piece(sheet, i, NULL);
            cropped = true;
        }
    }
    for (int row = 0; row < (int)sheet->rows->len; row++)
        if (row_of(sheet, row)->width > (row < cells.rows ? cells.columns : 0))
            cropped = row_of(sheet, row)->touched = true;
    return cropped;
}

static bool may_run_right_to_left(const char *text)
{
    for (; *text; text = g_utf8_next_char(text)) {
        GUnicodeScript script = g_unichar_get_script(g_utf8_get_char(text));
        if (script == G_UNICODE_SCRIPT_HEBREW || script == G_UNICODE_SCRIPT_ARABIC ||
            g_unichar_type(g_utf8_get_char(text)) == G_UNICODE_FORMAT)
            return true;
    }
    return false;
}

void sheet_order(const struct sheet *sheet, int row, int shown[CGRAM_MAX_COLUMNS])
{
    int columns = cgram_document_panel(sheet->document)->geometry.columns;
    const char *text = text_of(sheet, row);
    struct cgram_plan_options options = {.text = &text, .text_rows = 1};
    struct cgram_plan *plan =
        may_run_right_to_left(text) ? cgram_plan_new(sheet->document, &options, NULL) : NULL;
    const struct cgram_page *page = plan ? cgram_plan_page(plan, 0) : NULL;
    int start = 0; /* of the token that the column is in */

    for (int column = 0; column < columns; column++)
        shown[column] = page && cgram_page_row_reversed(page, 0) ? columns - 1 - column : column;
    for (int column = 0; page && column < columns; column++) {
        struct cgram_origin origin = cgram_page_origin(page, (unsigned)column, 0);
        struct cgram_origin first = cgram_page_origin(page, (unsigned)start, 0);

        if (origin.offset != first.offset || origin.size != first.size)
            start = column;

        int typed = sheet_column_of(sheet, row, origin.offset) + column - start;
        if (origin.size && typed < columns)
            shown[typed] = column;
    }
    cgram_plan_free(plan);
}
