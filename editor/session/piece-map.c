#include "piece-map.h"

#include "cell-area.h"
#include "ruler.h"
#include "tokens.h"

struct map_row {
    char *text;
    int width;
    bool touched;
};

struct piece_map {
    const struct cgram_document *document;
    struct ruler *ruler;
    GArray *rows;
    GArray *pieces;
};

static struct piece *piece_of(const struct piece_map *map, unsigned index)
{
    return index < map->pieces->len ? &g_array_index(map->pieces, struct piece, index) : NULL;
}

static struct map_row *row_of(const struct piece_map *map, int row)
{
    return &g_array_index(map->rows, struct map_row, row);
}

static const char *text_of(const struct piece_map *map, int row)
{
    return row < (int)map->rows->len && row_of(map, row)->text ? row_of(map, row)->text : "";
}

struct piece piece_map_measure(const struct piece_map *map, const char *token)
{
    return ruler_measure(map->ruler, token);
}

/* Takes the first token off the text. */
static struct piece next_piece(const struct piece_map *map, const char **text)
{
    g_autofree char *token = g_strndup(*text, token_size(*text));

    *text += strlen(token);
    return piece_map_measure(map, token);
}

/* A tall thing's name may be repeated in the rows below it, in place of spaces. */
static bool only_keeps_place(const struct piece_map *map, struct piece piece)
{
    for (unsigned i = map->pieces->len; piece.cells.rows > 1 && i-- > 0;) {
        const struct piece *above = piece_of(map, i);
        if (above->cells.row + CGRAM_MAX_ROWS <= piece.cells.row)
            break;
        if (above->token == piece.token && above->cells.column == piece.cells.column &&
            cell_area_overlap(above->cells, piece.cells))
            return true;
    }
    return false;
}

static void read_row(struct piece_map *map, const char *text)
{
    struct map_row row = {.text = g_strdup(text)};

    while (*text) {
        struct piece piece = next_piece(map, &text);
        piece.cells.column = row.width;
        piece.cells.row = (int)map->rows->len;
        row.width += piece.cells.columns;
        if (!g_str_equal(piece.token, " ") && !only_keeps_place(map, piece))
            g_array_append_val(map->pieces, piece);
    }
    g_array_append_val(map->rows, row);
}

static void clear_row(void *row)
{
    g_free(((struct map_row *)row)->text);
}

static struct piece_map *empty_map(const struct cgram_document *document)
{
    struct piece_map *map = g_new(struct piece_map, 1);

    *map = (struct piece_map){document, ruler_new(document),
                              g_array_new(FALSE, TRUE, sizeof(struct map_row)),
                              g_array_new(FALSE, FALSE, sizeof(struct piece))};
    g_array_set_clear_func(map->rows, clear_row);
    return map;
}

struct piece_map *piece_map_new(const struct cgram_document *document, const char *const *rows)
{
    struct piece_map *map = empty_map(document);

    for (; *rows; rows++)
        read_row(map, *rows);
    return map;
}

struct piece_map *piece_map_of_screen(const struct cgram_document *document,
                                      const struct cgram_screen *screen)
{
    struct piece_map *map = empty_map(document);

    for (unsigned row = 0; row < cgram_screen_row_count(screen); row++)
        read_row(map, cgram_screen_row(screen, row));
    return map;
}

struct piece_map *piece_map_copy(const struct piece_map *map)
{
    struct piece_map *copy = empty_map(map->document);

    g_array_append_vals(copy->pieces, map->pieces->data, map->pieces->len);
    g_array_append_vals(copy->rows, map->rows->data, map->rows->len);
    for (int row = 0; row < (int)copy->rows->len; row++)
        row_of(copy, row)->text = g_strdup(text_of(map, row));
    return copy;
}

void piece_map_free(struct piece_map *map)
{
    if (!map)
        return;
    ruler_free(map->ruler);
    g_array_unref(map->rows);
    g_array_unref(map->pieces);
    g_free(map);
}

static int compare_columns(const void *one, const void *other)
{
    return ((const struct piece *)one)->cells.column - ((const struct piece *)other)->cells.column;
}

/* The pieces that start within the cells, from left to right. */
static GArray *pieces_from(const struct piece_map *map, struct cell_area cells)
{
    GArray *found = g_array_new(FALSE, FALSE, sizeof(struct piece));
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(map, i)); i++)
        if (cell_area_contains(cells,
                               (struct cell_area){piece->cells.column, piece->cells.row, 1, 1}))
            g_array_append_val(found, *piece);
    g_array_sort(found, compare_columns);
    return found;
}

char *piece_map_text(const struct piece_map *map, int row, int column, int columns)
{
    g_autoptr(GArray) pieces = pieces_from(map, (struct cell_area){column, row, columns, 1});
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

void piece_map_write(const struct piece_map *map, struct cgram_screen *screen,
                     struct cgram_report *report)
{
    for (unsigned row = 0; row < MAX(map->rows->len, cgram_screen_row_count(screen)); row++) {
        bool touched = row < map->rows->len && row_of(map, (int)row)->touched;
        g_autofree char *text = touched ? piece_map_text(map, (int)row, 0, FAR_CELLS)
                                        : g_strdup(text_of(map, (int)row));
        if (!g_str_equal(text, cgram_screen_row(screen, row)))
            cgram_screen_set_row(screen, row, text, report);
    }
}

const struct piece *piece_map_get(const struct piece_map *map, unsigned index)
{
    return piece_of(map, index);
}

static const struct piece *last_piece_in(const struct piece_map *map, struct cell_area cells)
{
    for (unsigned i = map->pieces->len; i-- > 0;)
        if (cell_area_overlap(piece_of(map, i)->cells, cells))
            return piece_of(map, i);
    return NULL;
}

const struct piece *piece_map_at(const struct piece_map *map, int column, int row)
{
    return last_piece_in(map, (struct cell_area){column, row, 1, 1});
}

bool piece_map_is_blank(const struct piece_map *map, struct cell_area cells)
{
    return !last_piece_in(map, cells);
}

struct cell_area piece_map_whole_pieces(const struct piece_map *map, struct cell_area cells)
{
    const struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(map, i++));) {
        if (cell_area_overlap(cells, piece->cells) && !cell_area_contains(cells, piece->cells)) {
            cells = cell_area_join(cells, piece->cells);
            i = 0;
        }
    }
    return cells;
}

int piece_map_column_of(const struct piece_map *map, int row, size_t offset)
{
    const char *start = text_of(map, row);
    int column = 0;

    for (const char *text = start; *text && (size_t)(text - start) + token_size(text) <= offset;)
        column += next_piece(map, &text).cells.columns;
    return column;
}

static void touch(struct piece_map *map, struct cell_area cells)
{
    if ((int)map->rows->len < cells.row + cells.rows)
        g_array_set_size(map->rows, (unsigned)(cells.row + cells.rows));
    for (int row = cells.row; row < cells.row + cells.rows; row++)
        row_of(map, row)->touched = true;
}

static void remove_piece(struct piece_map *map, unsigned index, GArray *removed)
{
    touch(map, piece_of(map, index)->cells);
    if (removed)
        g_array_append_val(removed, *piece_of(map, index));
    g_array_remove_index(map->pieces, index);
}

void piece_map_erase(struct piece_map *map, struct cell_area cells, GArray *removed)
{
    for (unsigned i = map->pieces->len; i-- > 0;)
        if (cell_area_overlap(piece_of(map, i)->cells, cells))
            remove_piece(map, i, removed);
}

void piece_map_erase_start(struct piece_map *map, int column, int row)
{
    for (unsigned i = map->pieces->len; i-- > 0;)
        if (piece_of(map, i)->cells.column == column && piece_of(map, i)->cells.row == row)
            remove_piece(map, i, NULL);
}

bool piece_map_erase_token(struct piece_map *map, const char *token)
{
    unsigned count = map->pieces->len;

    for (unsigned i = count; i-- > 0;)
        if (g_str_equal(piece_of(map, i)->token, token))
            remove_piece(map, i, NULL);
    return map->pieces->len < count;
}

void piece_map_put(struct piece_map *map, struct piece piece, GArray *removed)
{
    piece_map_erase(map, piece.cells, removed);
    if (g_str_equal(piece.token, " "))
        return;
    touch(map, piece.cells);
    g_array_append_val(map->pieces, piece);
}

void piece_map_stamp(struct piece_map *map, int column, int row, const struct piece_map *source,
                     struct cell_area cells, GArray *removed)
{
    const struct piece *original = NULL;

    piece_map_erase(map, (struct cell_area){column, row, cells.columns, cells.rows}, removed);
    for (unsigned i = 0; (original = piece_of(source, i)); i++) {
        if (!cell_area_contains(cells, original->cells))
            continue;

        struct piece piece = piece_map_measure(map, original->token);
        piece.cells.column = original->cells.column - cells.column + column;
        piece.cells.row = original->cells.row - cells.row + row;
        /* Its cells are blank already, unless the name means something larger here. */
        if (piece.cells.columns > original->cells.columns ||
            piece.cells.rows > original->cells.rows)
            piece_map_erase(map, piece.cells, removed);
        touch(map, piece.cells);
        g_array_append_val(map->pieces, piece);
    }
}

void piece_map_shift(struct piece_map *map, struct cell_area cells, int right, int down)
{
    struct piece *piece = NULL;

    for (unsigned i = 0; (right || down) && (piece = piece_of(map, i)); i++) {
        if (!cell_area_contains(cells,
                                (struct cell_area){piece->cells.column, piece->cells.row, 1, 1}))
            continue;
        touch(map, piece->cells);
        piece->cells.column += right;
        piece->cells.row += down;
        touch(map, piece->cells);
    }
}

/* The first piece that starts in the row, at or after the column, and is not among `skipped`. */
static struct piece *piece_after(const struct piece_map *map, int column, int row,
                                 const GPtrArray *skipped)
{
    struct piece *first = NULL, *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(map, i)); i++)
        if (piece->cells.row == row && piece->cells.column >= column &&
            (!first || piece->cells.column < first->cells.column) &&
            !g_ptr_array_find((GPtrArray *)skipped, piece, NULL))
            first = piece;
    return first;
}

/* Moves what follows `edge` in a row. A gap of two or more cells shrinks first, down to one cell.
 */
static void push_along(struct piece_map *map, int row, int edge, int push)
{
    g_autoptr(GPtrArray) moved = g_ptr_array_new();

    for (struct piece *piece; push && (piece = piece_after(map, edge, row, moved));) {
        int gap = piece->cells.column - edge;

        edge = piece->cells.column + piece->cells.columns;
        if (gap >= 2)
            push = MAX(0, push - (gap - 1));
        piece->cells.column += push;
        touch(map, piece->cells);
        g_ptr_array_add(moved, piece);
    }
}

/* Moves a row from the column on into the blanks before it, while it reaches past the panel. */
static void pull_within_panel(struct piece_map *map, int column, int row)
{
    struct cell_area outside = {cgram_document_panel(map->document)->geometry.columns, row,
                                FAR_CELLS, 1};

    for (; column > 0 && !piece_map_is_blank(map, outside) &&
           piece_map_is_blank(map, (struct cell_area){column - 2, row, 2, 1});
         column--)
        piece_map_shift(map, (struct cell_area){column, row, FAR_CELLS, 1}, -1, 0);
}

void piece_map_resize(struct piece_map *map, const char *token, int columns, int rows)
{
    struct piece *piece = NULL;

    for (unsigned i = 0; (piece = piece_of(map, i)); i++) {
        struct cell_area old = piece->cells;

        if (!g_str_equal(piece->token, token) || (old.columns == columns && old.rows == rows))
            continue;
        touch(map, old);
        for (int row = old.row; row < old.row + MIN(old.rows, rows); row++)
            push_along(map, row, old.column + old.columns, columns - old.columns);
        piece->cells.columns = columns;
        piece->cells.rows = rows;
        if (rows == 1 && columns > old.columns)
            pull_within_panel(map, piece->cells.column, old.row);
    }
}

bool piece_map_crop(struct piece_map *map, struct cell_area cells)
{
    bool cropped = false;

    for (unsigned i = map->pieces->len; i-- > 0;) {
        if (!cell_area_contains(cells, piece_of(map, i)->cells)) {
            remove_piece(map, i, NULL);
            cropped = true;
        }
    }
    for (int row = 0; row < (int)map->rows->len; row++)
        if (row_of(map, row)->width > (row < cells.rows ? cells.columns : 0))
            cropped = row_of(map, row)->touched = true;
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

void piece_map_order(const struct piece_map *map, int row, int shown[CGRAM_MAX_COLUMNS])
{
    int columns = cgram_document_panel(map->document)->geometry.columns;
    const char *text = text_of(map, row);
    struct cgram_plan_options options = {.text = &text, .text_rows = 1};
    struct cgram_plan *plan =
        may_run_right_to_left(text) ? cgram_plan_new(map->document, &options, NULL) : NULL;
    const struct cgram_page *page = plan ? cgram_plan_page(plan, 0) : NULL;
    int start = 0; /* of the token that the column is in */

    for (int column = 0; column < columns; column++)
        shown[column] = page && cgram_page_row_reversed(page, 0) ? columns - 1 - column : column;
    for (int column = 0; page && column < columns; column++) {
        struct cgram_origin origin = cgram_page_origin(page, (unsigned)column, 0);
        struct cgram_origin first = cgram_page_origin(page, (unsigned)start, 0);

        if (origin.offset != first.offset || origin.size != first.size)
            start = column;

        int typed = piece_map_column_of(map, row, origin.offset) + column - start;
        if (origin.size && typed < columns)
            shown[typed] = column;
    }
    cgram_plan_free(plan);
}
