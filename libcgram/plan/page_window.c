#include "page_window.h"
#include "document/places.h"
#include "planner.h"

struct visit {
    const struct window *window;
    drawing_visitor *visitor;
    void *context;
};

void content_set_add(struct content_set *set, cell_content content)
{
    if (content < FIRST_DRAWING || set->count == sizeof set->members / sizeof *set->members)
        return;
    for (unsigned i = 0; i < set->count; i++)
        if (set->members[i] == content)
            return;
    set->members[set->count++] = content;
}

unsigned window_count(const struct cgram_page *page)
{
    return page->grid.rows - page->plan->geometry.rows + 1;
}

/* The first placement in that row or below it. */
static const struct cgram_placement *placement_from(const struct cgram_page *page, unsigned row)
{
    size_t low = 0, high = page->placement_count;

    while (low < high) {
        size_t middle = low + (high - low) / 2;

        if (page->placements[middle].row < row)
            low = middle + 1;
        else
            high = middle;
    }
    return low < page->placement_count ? &page->placements[low] : NULL;
}

/* The window's placement after that one, or its first for NULL. */
static const struct cgram_placement *next_placement(const struct window *window,
                                                    const struct cgram_placement *placement)
{
    const struct cgram_page *page = window->page;

    if (!placement)
        placement = placement_from(page, window->top);
    else if (++placement == page->placements + page->placement_count)
        return NULL;
    return placement && placement->row < window->top + page->plan->geometry.rows ? placement : NULL;
}

static const struct pick *window_pick_for(const struct window *window, size_t field)
{
    for (size_t i = 0; i < window->pick_count; i++)
        if (window->picks[i].field == field)
            return &window->picks[i];
    return NULL;
}

void window_pick_all(struct window *window, bool first_rows)
{
    window->pick_count = 0;
    for (const struct cgram_placement *at = NULL; (at = next_placement(window, at)) != NULL;) {
        size_t choice = first_rows ? 0 : (size_t)at->field.value;

        if (choice < window->page->plan->fields[at->index].choice_count &&
            !window_pick_for(window, at->index) && window->pick_count < MAX_WINDOW_CELLS)
            window->picks[window->pick_count++] = (struct pick){at->index, choice};
    }
}

static void visit_one(const struct visit *visit, struct shown_drawing shown)
{
    if (*shown.content < FIRST_DRAWING)
        return;
    shown.controller = cgram_geometry_controller(visit->window->page->plan->geometry,
                                                 shown.row - visit->window->top);
    visit->visitor(visit->context, &shown);
}

static void visit_cell(const struct visit *visit, struct cell *cell, unsigned row,
                       const struct pick *pick)
{
    visit_one(visit, (struct shown_drawing){
                         .content = &cell->content, .cell = cell, .row = row, .pick = pick});
}

static void visit_choice(const struct visit *visit, const struct cgram_placement *placement,
                         const struct pick *pick)
{
    const struct grid *grid = &visit->window->page->plan->fields[pick->field].choices[pick->choice];

    for (unsigned row = 0; row < grid->rows; row++)
        for (unsigned column = 0; column < grid->columns; column++)
            visit_cell(visit, grid_cell(grid, column, row), placement->row + row, pick);
}

static void visit_field(const struct visit *visit, const struct cgram_placement *placement)
{
    struct palette *palette = visit->window->page->plan->fields[placement->index].palette;
    const struct pick *pick = window_pick_for(visit->window, placement->index);

    if (pick)
        visit_choice(visit, placement, pick);
    for (unsigned symbol = 0; palette && symbol < CGRAM_SYMBOL_COUNT; symbol++)
        for (unsigned row = 0; row < cgram_field_rows(&placement->field); row++)
            for (unsigned column = 0; column < CGRAM_BIG_DIGIT_COLUMNS; column++)
                visit_one(visit,
                          (struct shown_drawing){.content = &palette->contents[symbol][row][column],
                                                 .row = placement->row + row});
}

static void visit_piece(const struct visit *visit, unsigned column, unsigned row)
{
    const struct grid *grid = &visit->window->page->grid;
    const struct cell *first = grid_cell(grid, column, row);

    for (unsigned y = row; y < row + first->rows; y++)
        for (unsigned x = column; x < column + first->columns; x++)
            visit_cell(visit, grid_cell(grid, x, y), y, NULL);
}

void window_visit(const struct window *window, drawing_visitor *visitor, void *context)
{
    struct cgram_page *page = window->page;
    const struct cgram_placement *placement = next_placement(window, NULL);
    struct visit visit = {window, visitor, context};
    unsigned rows = page->plan->geometry.rows;

    /* It may stand in either half of a 40x4. */
    for (unsigned half = 0;
         page->is_list && half < cgram_geometry_controllers(page->plan->geometry); half++)
        visit_cell(&visit, &page->marker, window->top + half * (rows - 1), NULL);
    for (unsigned row = window->top; row < window->top + rows; row++) {
        const struct cell *cells = grid_cell(&page->grid, 0, row);

        for (unsigned column = 0; column < page->grid.columns; column++) {
            if (cells[column].rows > 0)
                visit_piece(&visit, column, row);
            if (placement && placement->row == row && placement->column == column) {
                visit_field(&visit, placement);
                placement = next_placement(window, placement);
            }
        }
    }
}

void window_visit_pick(const struct window *window, const struct pick *pick,
                       drawing_visitor *visitor, void *context)
{
    struct visit visit = {window, visitor, context};

    for (const struct cgram_placement *at = NULL; (at = next_placement(window, at)) != NULL;)
        if (at->index == pick->field)
            visit_choice(&visit, at, pick);
}

struct cgram_place shown_place(const struct window *window, const struct shown_drawing *shown)
{
    const struct cgram_page *page = window->page;
    const struct cgram_plan *plan = page->plan;
    const struct cell *cell = shown->cell;
    struct typed_text typed = {0};

    if (!cell)
        return page->rows[shown->row].text ? page->rows[shown->row].place : page->place;
    if (cell == &page->marker)
        return page->marker_place;
    if (cell->message && plan->messages[cell->message - 1].replacement.text)
        return plan->messages[cell->message - 1].replacement.place;
    if (shown->pick) {
        typed.text = cgram_document_choice(plan->document, shown->pick->field, shown->pick->choice);
        typed.place =
            document_choice_place(plan->document, shown->pick->field, shown->pick->choice);
    } else {
        const struct page_row *row = &page->rows[page->is_list ? shown->row : cell->origin.row];

        typed.text = row->text;
        typed.place = row->place;
    }
    return typed_place(&typed, cell->origin.offset);
}
