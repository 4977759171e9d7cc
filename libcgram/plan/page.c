#include "page.h"
#include "planner.h"
#include "worst_case.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

struct cgram_page *page_add(struct cgram_plan *plan, const char *name, size_t screen,
                            unsigned columns, unsigned rows)
{
    struct cgram_page *page = NULL;

    if (plan_grow(plan, &plan->pages, plan->page_count, &plan->page_capacity,
                  sizeof(struct cgram_page *)))
        page = plan_allocated(plan, calloc(1, sizeof *page));
    if (!page)
        return NULL;
    page->plan = plan;
    page->index = plan->page_count;
    page->screen = screen;
    page->first_message = page->end_of_messages = plan->message_count;
    plan->pages[plan->page_count++] = page;
    problems_start(&page->problems, plan, CGRAM_SCREEN, screen);
    page->problems.lenient = plan->lenient;
    cgram_frame_init(&page->frame, plan->geometry, plan->cell);
    page->name = plan_allocated(plan, strdup(name));
    page->rows = plan_allocated(plan, calloc(rows, sizeof *page->rows));
    grid_init(plan, &page->grid, columns, rows);
    return plan_failed(plan) ? NULL : page;
}

void page_free(struct cgram_page *page)
{
    problems_release(&page->problems);
    for (unsigned row = 0; page->rows && row < page->grid.rows; row++)
        free(page->rows[row].text);
    free(page->rows);
    free(page->ways_to_fit);
    free(page->needs.list);
    free(page->placements);
    free(page->grid.cells);
    free(page->name);
    free(page);
}

const struct cgram_plan *cgram_page_plan(const struct cgram_page *page)
{
    return page->plan;
}

const char *cgram_page_name(const struct cgram_page *page)
{
    return page->name;
}

unsigned cgram_page_rows(const struct cgram_page *page)
{
    return page->grid.rows;
}

const char *cgram_page_text(const struct cgram_page *page, unsigned row)
{
    return row < page->grid.rows && page->rows[row].text ? page->rows[row].text : "";
}

const struct cgram_frame *cgram_page_frame(const struct cgram_page *page)
{
    return &page->frame;
}

uint64_t cgram_page_animate(const struct cgram_page *page, uint64_t ms, struct cgram_frame *frame)
{
    uint64_t next = CGRAM_NEVER;

    for (size_t i = 0; i < page->needs.count; i++) {
        const struct need *need = &page->needs.list[i];
        uint64_t ends;

        if (!need->use.animated || need->slot == CGRAM_NO_SLOT)
            continue;
        frame->banks[need->controller].slots[need->slot] =
            cgram_glyph_bitmap(need->use.glyph, cgram_glyph_frame_at(need->use.glyph, ms, &ends),
                               need->use.column, need->use.row);
        next = ends < next ? ends : next;
    }
    return next;
}

const struct cgram_slot_use *cgram_page_slot(const struct cgram_page *page, unsigned controller,
                                             unsigned slot)
{
    const struct need *need =
        slot < CGRAM_MAX_SLOTS ? needs_holder(&page->needs, controller, slot) : NULL;

    return need ? &need->use : NULL;
}

bool cgram_page_slot_is_spare(const struct cgram_page *page, unsigned controller, unsigned slot)
{
    const struct need *need =
        slot < CGRAM_MAX_SLOTS ? needs_holder(&page->needs, controller, slot) : NULL;

    return need && need->is_optional && !need->use.idle;
}

unsigned cgram_page_slots_needed(const struct cgram_page *page, unsigned controller)
{
    /* Nothing here changes the page. */
    struct window window = {.page = page->plan->pages[page->index]};
    unsigned most = needs_count(&page->needs, controller);
    bool is_sure;

    for (; window.top < window_count(page); window.top++)
        most = larger(most, window_pick_worst(&window, controller, UINT_MAX - 1, &is_sure));
    return most;
}

struct cgram_origin cgram_page_origin(const struct cgram_page *page, unsigned column, unsigned row)
{
    const struct grid *grid = &page->grid;

    if (column >= grid->columns || row >= grid->rows || !grid_cell(grid, column, row)->origin.size)
        return (struct cgram_origin){.row = (uint8_t)row};
    return grid_cell(grid, column, row)->origin;
}

bool cgram_page_row_reversed(const struct cgram_page *page, unsigned row)
{
    return row < page->grid.rows && page->rows[row].reversed;
}

unsigned cgram_page_row_width(const struct cgram_page *page, unsigned row)
{
    return row < page->grid.rows ? page->rows[row].width : 0;
}

size_t cgram_page_placement_count(const struct cgram_page *page)
{
    return page->placement_count;
}

const struct cgram_placement *cgram_page_placement(const struct cgram_page *page, size_t index)
{
    return index < page->placement_count ? &page->placements[index] : NULL;
}
