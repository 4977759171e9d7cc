#include "layout.h"
#include "document/places.h"
#include "document/row.h"
#include "page.h"
#include "planner.h"
#include "rooms.h"

#include <stdlib.h>
#include <string.h>

struct piece_position {
    struct cgram_page *page;
    struct piece *piece;
    unsigned column, row; /* of its top left cell */
};

static void add_placement(struct piece_position at)
{
    struct cgram_page *page = at.page;
    struct cgram_plan *plan = page->plan;
    size_t field = at.piece->field;

    if (!PLAN_GROW(plan, page->placements, page->placement_count, page->placement_capacity))
        return;
    page->placements[page->placement_count++] = (struct cgram_placement){
        .name = cgram_document_item_name(plan->document, CGRAM_FIELD, field),
        .index = field,
        .field = *cgram_plan_field(plan, field),
        .column = at.column,
        .row = at.row};
}

static struct span typed_at(const struct cgram_page *page, struct cgram_origin origin)
{
    return (struct span){page->rows[origin.row].text + origin.offset, origin.size};
}

/* The first of the piece's cells that something from a row above has taken, or NULL. */
static struct cell *covered_cell(struct piece_position at)
{
    for (unsigned column = 0; column < at.piece->columns; column++) {
        struct cell *cell = grid_cell(&at.page->grid, at.column + column, at.row);

        if (cell->origin.size > 0)
            return cell;
    }
    return NULL;
}

/* Below something tall, a row has spaces, or the same name again at the same column. */
static bool is_placeholder(struct piece_position at, struct cgram_origin tall)
{
    const struct grid *grid = &at.page->grid;
    struct span name = typed_at(at.page, tall), typed = at.piece->typed;
    struct cgram_origin first = grid_cell(grid, at.column, at.row)->origin;
    struct cgram_origin last = grid_cell(grid, at.column + at.piece->columns - 1, at.row)->origin;

    return at.piece->character == ' ' ||
           (name.size == typed.size && memcmp(name.text, typed.text, name.size) == 0 &&
            first.size > 0 && last.size > 0 && first.row == last.row &&
            first.offset == last.offset);
}

/* In a lenient plan a glyph is cut off. */
static void report_too_tall(struct piece_position at)
{
    struct piece *piece = at.piece;
    struct cgram_report *report = piece_report(piece, CGRAM_PROBLEM_TOO_TALL);

    if (at.page->is_list)
        cgram_error(report, piece_place(piece),
                    "%s is %u rows high, but a list moves a row at a time; give it a screen that "
                    "is no list",
                    piece_label(piece).text, piece->rows);
    else
        cgram_error(report, piece_place(piece),
                    "%s is %u rows high, but the panel has only %u from here down; move it up, or "
                    "choose a taller panel",
                    piece_label(piece).text, piece->rows, at.page->grid.rows - at.row);
    if (!at.page->plan->lenient || piece->kind == PIECE_FIELD)
        piece->kind = PIECE_FAILED;
    if (at.page->is_list)
        piece->rows = 1;
}

static void put_piece(struct piece_position at)
{
    struct cgram_page *page = at.page;
    struct piece *piece = at.piece;
    struct cell *covered = covered_cell(at);

    if (covered) {
        if (is_placeholder(at, covered->origin))
            return;
        covered->origin.failed = !page->plan->lenient;
        cgram_error(
            piece_report(piece, CGRAM_PROBLEM_COVERED), piece_place(piece),
            "%.*s from the row above covers this cell; leave a space for each of its columns",
            SPAN_SHOWN(typed_at(page, covered->origin)));
        return;
    }
    if (piece->rows > (page->is_list ? 1 : page->grid.rows - at.row))
        report_too_tall(at);
    grid_put(page->plan, &page->grid, at.column, at.row, piece);
    if (piece->kind == PIECE_FIELD)
        add_placement(at);
}

/* Leaves only the pieces that fit, and returns their width. */
static unsigned cut_to_panel(struct cgram_page *page, struct pieces *pieces)
{
    unsigned columns = page->grid.columns, typed_width, width = 0;
    size_t fitting = pieces_resolve(pieces, columns, &typed_width);

    for (size_t i = 0; i < fitting; i++)
        width += pieces->list[i].columns;
    if (fitting == pieces->count)
        return width;

    struct piece *first_out = &pieces->list[fitting];
    cgram_error(piece_report(first_out, CGRAM_PROBLEM_ROW_TOO_WIDE), piece_place(first_out),
                "this row takes %u cells, but the panel has %u across; %s", typed_width, columns,
                page->plan->lenient ? "its end is cut off" : "shorten it, or choose a wider panel");
    pieces->count = fitting;
    if (page->plan->lenient && first_out->kind == PIECE_GLYPH) {
        first_out->columns = columns - width;
        pieces->count++;
        return columns;
    }
    return width;
}

static void warn_of_hidden_letter(struct cgram_page *page, unsigned row, struct cgram_place place)
{
    if (page->is_list && grid_cell(&page->grid, 0, row)->message &&
        !page->warned_of_hidden_letter) {
        page->warned_of_hidden_letter = true;
        cgram_warning(problems_about_row(&page->problems, CGRAM_PROBLEM_OTHER, row), place,
                      "the marker hides the first letter of this row when it is selected; start "
                      "the rows of a list with a space");
    }
}

static void lay_out_row(struct cgram_page *page, unsigned row)
{
    struct page_row *typed = &page->rows[row];
    struct typed_text source = {.text = typed->text,
                                .place = typed->place,
                                .problems = &page->problems,
                                .row = row,
                                .allows_fields = true};
    struct pieces pieces = {.plan = page->plan};
    struct piece_position at = {.page = page, .row = row};
    size_t first_message = page->plan->message_count;

    pieces_read(&pieces, &source);
    typed->width = cut_to_panel(page, &pieces);
    typed->reversed = pieces.reversed;
    messages_find(&pieces, pieces.count, CGRAM_SCREEN, page->screen);
    bidi_reorder(pieces.order, pieces.count);
    if (typed->reversed)
        at.column = page->grid.columns - typed->width;
    for (size_t i = 0; i < pieces.count; i++) {
        at.piece = &pieces.list[pieces.order[i].index];
        if (at.piece->columns > 0)
            put_piece(at);
        at.column += at.piece->columns;
    }
    pieces_release(&pieces);
    warn_of_hidden_letter(page, row, typed->place);
    rooms_translate_row(page, row, first_message);
    page->end_of_messages = page->plan->message_count;
}

void layout_add_row(struct cgram_page *page, size_t row, const char *text, struct cgram_place place)
{
    if (row >= page->grid.rows) {
        /* An editor leaves empty rows behind when the panel shrinks. */
        if (text[0])
            cgram_error(
                problems_about_row(&page->problems, CGRAM_PROBLEM_TOO_MANY_ROWS, (unsigned)row),
                place,
                "screen \"%s\" has a row %zu, but panel %s has only %u; remove it, or choose "
                "a taller panel",
                page->name, row + 1, cgram_document_panel(page->plan->document)->name,
                page->grid.rows);
        return;
    }
    page->rows[row].place = place;
    if (row_check(span_of(text), place,
                  problems_about_row(&page->problems, CGRAM_PROBLEM_OTHER, (unsigned)row)) &&
        (page->rows[row].text = plan_allocated(page->plan, strdup(text))) != NULL)
        lay_out_row(page, (unsigned)row);
}

static void add_marker(struct cgram_page *page, const char *text, struct cgram_place place)
{
    struct typed_text source = {.text = text, .place = place, .problems = &page->problems};
    struct pieces pieces = {.plan = page->plan};
    struct grid one_cell = {1, 1, &page->marker};
    unsigned width;

    page->marker.content = CGRAM_BLANK_CODE;
    pieces_read(&pieces, &source);
    pieces_resolve(&pieces, 1, &width);
    if (width == 1 && pieces.list[0].rows == 1)
        grid_put_line(&one_cell, 0, 0, &pieces, 0, pieces.count);
    else
        cgram_error(problems_about(&page->problems, CGRAM_PROBLEM_OTHER), place,
                    "a marker takes one cell, as in marker=> or marker={arrows.right}");
    page->marker_place = place;
    pieces_release(&pieces);
}

static void add_cursor(struct cgram_page *page, struct cgram_cursor cursor)
{
    struct cgram_geometry geometry = page->plan->geometry;

    if (cursor.column < geometry.columns && cursor.row < geometry.rows)
        page->frame.cursor = cursor;
    else
        cgram_error(problems_about(&page->problems, CGRAM_PROBLEM_CURSOR_OUTSIDE), page->place,
                    "the cursor at %d,%d is outside the panel's %dx%d cells; move it",
                    cursor.column + 1, cursor.row + 1, geometry.columns, geometry.rows);
}

struct cgram_page *layout_add_screen(struct cgram_plan *plan, size_t index)
{
    const struct cgram_screen *screen = cgram_document_screen(plan->document, index);
    const char *marker = cgram_screen_marker(screen);
    unsigned rows = cgram_screen_row_count(screen), list_rows = marker ? rows : 0;
    struct cgram_page *page =
        page_add(plan, cgram_screen_name(screen), index, plan->geometry.columns,
                 larger(list_rows, plan->geometry.rows));

    if (!page)
        return NULL;
    page->place = cgram_document_item_place(plan->document, CGRAM_SCREEN, index);
    page->is_list = marker != NULL;
    page->list_rows = list_rows;
    if (marker)
        add_marker(page, marker, document_marker_place(plan->document, screen));
    for (unsigned row = 0; row < rows; row++)
        layout_add_row(page, row, cgram_screen_row(screen, row),
                       document_row_place(plan->document, screen, row));
    add_cursor(page, cgram_screen_cursor(screen));
    return plan_failed(plan) ? NULL : page;
}
