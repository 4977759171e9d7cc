#include "page_frame.h"
#include "field_drawing.h"
#include "planner.h"

#include <string.h>

/* -1 if it got no slot. */
static int code_of(const struct cgram_page *page, cell_content content, unsigned row)
{
    const struct cgram_plan *plan = page->plan;

    if (content < FIRST_DRAWING)
        return (int)content;

    const struct need *need =
        needs_find(plan, &page->needs, content, cgram_geometry_controller(plan->geometry, row));
    return need && need->slot != CGRAM_NO_SLOT ? cgram_slot_code(plan->cell, (unsigned)need->slot)
                                               : -1;
}

static int code_of_letter(struct cgram_page *page, cell_content content, unsigned row)
{
    unsigned controller = cgram_geometry_controller(page->plan->geometry, row), slot = 0;
    int code = code_of(page, content, row);
    struct need *need;

    if (code >= 0)
        return code;
    while (needs_holder(&page->needs, controller, slot))
        slot++;
    if (slot >= cgram_cell_slots(page->plan->cell) ||
        (need = needs_append(page->plan, &page->needs, content, controller)) == NULL)
        return stand_in_for(page->plan, content);
    need->slot = (int)slot;
    need->is_optional = true;
    need->use.pinned = false;
    return cgram_slot_code(page->plan->cell, slot);
}

static void set_code(struct cgram_page *page, unsigned column, unsigned row, int code)
{
    struct cell *cell = grid_cell(&page->grid, column, row);

    cell->origin.failed = cell->origin.failed || code < 0;
    cell->code = cell->origin.failed ? CGRAM_BLANK_CODE : (uint8_t)code;
    if (column < page->frame.geometry.columns)
        page->frame.codes[row][column] = cell->code;
}

/* Returns false if a tile got no slot. */
static bool fill_palette(const struct cgram_page *page, struct cgram_placement *placement)
{
    const struct planned_field *field = &page->plan->fields[placement->index];
    struct cgram_palette *palette = &placement->palette;
    bool complete = true;

    memset(palette, CGRAM_BLANK_CODE, sizeof *palette);
    for (unsigned symbol = 0;
         field->field.kind == CGRAM_FIELD_NUMBER && symbol < CGRAM_SYMBOL_COUNT; symbol++)
        palette->codes[symbol][0][0] =
            (uint8_t)(field->details->colon ? "0123456789 -:" : "0123456789 -.")[symbol];
    for (unsigned symbol = 0; field->palette && symbol < CGRAM_SYMBOL_COUNT; symbol++) {
        for (unsigned row = 0; row < cgram_field_rows(&field->field); row++) {
            for (unsigned column = 0; column < CGRAM_BIG_DIGIT_COLUMNS; column++) {
                int code = code_of(page, field->palette->contents[symbol][row][column],
                                   placement->row + row);

                complete = complete && code >= 0;
                if (code >= 0)
                    palette->codes[symbol][row][column] = (uint8_t)code;
            }
        }
    }
    return complete;
}

static void fill_placement(struct cgram_page *page, struct cgram_placement *placement)
{
    const struct planned_field *field = &page->plan->fields[placement->index];
    bool complete = fill_palette(page, placement);
    bool is_text = field->field.kind == CGRAM_FIELD_TEXT;
    struct field_canvas canvas;

    if (placement->row >= page->frame.geometry.rows)
        return;
    field_draw(field, page->plan->cell, &canvas);
    for (unsigned y = 0, row = placement->row; y < cgram_field_rows(&field->field); y++, row++) {
        for (unsigned x = 0; x < canvas.columns && placement->column + x < page->grid.columns;
             x++) {
            cell_content content = canvas.cells[y * CGRAM_MAX_COLUMNS + x];

            if (!complete || content != CGRAM_BLANK_CODE)
                set_code(page, placement->column + x, row,
                         !complete ? -1
                         : is_text ? code_of_letter(page, content, row)
                                   : code_of(page, content, row));
        }
    }
}

void page_fill_frame(struct cgram_page *page)
{
    for (unsigned row = 0; row < page->frame.geometry.rows; row++)
        for (unsigned column = 0; column < page->grid.columns; column++)
            set_code(page, column, row,
                     code_of(page, grid_cell(&page->grid, column, row)->content, row));
    for (size_t i = 0; i < page->placement_count; i++)
        fill_placement(page, &page->placements[i]);
    if (page->list_rows > 0)
        set_code(page, 0, 0, code_of(page, page->marker.content, 0));
    for (size_t i = 0; i < page->needs.count; i++) {
        const struct need *need = &page->needs.list[i];
        struct cgram_bank *bank = &page->frame.banks[need->controller];

        if (need->slot != CGRAM_NO_SLOT) {
            bank->loaded[need->slot] = true;
            bank->slots[need->slot] = shape_of(page->plan, need->content)->bitmap;
        }
    }
}
