#include "glyph_pages.h"
#include "page.h"
#include "page_frame.h"
#include "planner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* `needs` are the page's so far. */
static void put_glyph(struct cgram_page *page, struct needs *needs, size_t index)
{
    struct cgram_plan *plan = page->plan;
    const struct cgram_glyph *glyph = cgram_document_glyph(plan->document, index);
    struct label label = label_of_name(cgram_glyph_name(glyph));
    struct cgram_origin origin = {.offset = (uint16_t)strlen(cgram_page_text(page, 0)),
                                  .size = (uint16_t)strlen(label.text)};
    unsigned columns = cgram_glyph_columns(glyph), rows = cgram_glyph_rows(glyph);

    for (unsigned i = 0; i < columns * rows; i++) {
        struct glyph_cell part = {glyph, i % columns, i / columns};
        struct cell *cell = grid_cell(&page->grid, page->rows[0].width + part.column, part.row);
        struct drawing drawing = drawing_of_glyph(plan, part, label.text);

        drawing.owner = index + 1;
        *cell = (struct cell){.origin = origin,
                              .columns = (uint8_t)(i == 0 ? columns : 0),
                              .rows = (uint8_t)(i == 0 ? rows : 0)};
        /* Firmware expects one-cell glyphs in the slots in file order, even if the ROM has them. */
        cell->content =
            columns * rows == 1 ? content_in_slot(plan, drawing) : content_of(plan, drawing);
        if (cell->content >= FIRST_DRAWING)
            needs_add(plan, needs, cell->content,
                      cgram_geometry_controller(plan->geometry, part.row));
    }
}

static void remove_last_glyph(struct cgram_page *page)
{
    for (unsigned row = 0; row < page->grid.rows; row++)
        for (unsigned column = page->rows[0].width; column < page->grid.columns; column++)
            grid_clear_cell(&page->grid, column, row);
}

static bool is_within_budget(const struct cgram_plan *plan, const struct needs *needs,
                             size_t first_new)
{
    for (size_t i = first_new; i < needs->count; i++) {
        const struct need *need = &needs->list[i];

        if (needs_count(needs, need->controller) > cgram_cell_slots(plan->cell) ||
            (need->use.pinned &&
             needs_holder(needs, need->controller, (unsigned)need->slot) != need))
            return false;
    }
    return true;
}

static void add_to_text(struct cgram_page *page, const struct cgram_glyph *glyph)
{
    struct cgram_buffer text = {0};

    cgram_buffer_puts(&text, cgram_page_text(page, 0));
    cgram_buffer_puts(&text, label_of_name(cgram_glyph_name(glyph)).text);
    if (text.failed)
        cgram_buffer_release(&text);
    free(page->rows[0].text);
    page->rows[0].text = plan_allocated(page->plan, text.data);
    page->rows[0].width += cgram_glyph_columns(glyph);
}

/* False if the glyph should start a new page. A page's first glyph stays, even if too large. */
static bool add_glyph(struct cgram_page *page, struct needs *needs, size_t index)
{
    const struct cgram_document *document = page->plan->document;
    const struct cgram_glyph *glyph = cgram_document_glyph(document, index);
    const struct grid *grid = &page->grid;
    unsigned used = page->rows[0].width;

    if (used == 0) {
        page->place = cgram_document_item_place(document, CGRAM_GLYPH, index);
        problems_about_glyph(&page->problems, CGRAM_PROBLEM_TOO_TALL, index);
    }
    if (used + cgram_glyph_columns(glyph) > grid->columns || cgram_glyph_rows(glyph) > grid->rows) {
        if (used > 0)
            return false;
        cgram_error(&page->problems.report, page->place,
                    "glyph \"%s\" is %ux%u cells, but the panel has %ux%u; choose a larger panel",
                    cgram_glyph_name(glyph), cgram_glyph_columns(glyph), cgram_glyph_rows(glyph),
                    grid->columns, grid->rows);
        page->rows[0].width = grid->columns;
        return true;
    }
    size_t first_new = needs->count;
    put_glyph(page, needs, index);
    if (used > 0 && !is_within_budget(page->plan, needs, first_new)) {
        remove_last_glyph(page);
        return false;
    }
    add_to_text(page, glyph);
    return true;
}

void glyph_pages_lay_out(struct cgram_plan *plan)
{
    size_t count = cgram_document_count(plan->document, CGRAM_GLYPH), next = 0;
    struct needs needs = {0};

    do {
        char name[24];

        snprintf(name, sizeof name, "%zu", plan->page_count + 1);
        struct cgram_page *page =
            page_add(plan, name, CGRAM_NO_ITEM, plan->geometry.columns, plan->geometry.rows);
        if (!page)
            break;
        needs.count = 0;
        while (next < count && add_glyph(page, &needs, next))
            next++;
        page->end_of_glyphs = next;
    } while (next < count);
    free(needs.list);
}

/* A still glyph of one cell has a slot of its own whatever its dots are, so nothing moves. */
bool cgram_plan_follow_dots(struct cgram_plan *plan, size_t index)
{
    const struct cgram_glyph *glyph = cgram_document_glyph(plan->document, index);
    struct cgram_page *page = NULL;

    if (plan->has_screens || !glyph ||
        cgram_glyph_frames(glyph) * cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph) > 1)
        return false;
    for (size_t i = 0; i < plan->page_count && !page; i++)
        if (index < plan->pages[i]->end_of_glyphs)
            page = plan->pages[i];
    if (!page)
        return false;

    struct label label = label_of_name(cgram_glyph_name(glyph));
    struct drawing drawing = drawing_of_glyph(plan, (struct glyph_cell){glyph, 0, 0}, label.text);
    drawing.owner = index + 1;

    cell_content content = content_in_slot(plan, drawing);
    if (plan_failed(plan))
        return false;
    for (struct cell *cell = page->grid.cells; cell < page->grid.cells + page->grid.columns; cell++)
        if (cell->content >= FIRST_DRAWING &&
            drawing_at(plan, cell->content)->owner == drawing.owner)
            cell->content = content;
    for (struct need *need = page->needs.list; need < page->needs.list + page->needs.count;
         need++) {
        if (need->owner == drawing.owner) {
            need->content = content;
            need->shape = drawing.shape;
        }
    }
    page_fill_frame(page);
    return true;
}
