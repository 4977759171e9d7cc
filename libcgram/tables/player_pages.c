#include "player_pages.h"
#include "symbols.h"

static void add_placements(struct tables *tables, const struct cgram_page *page)
{
    for (size_t i = 0; i < page->placement_count; i++) {
        const struct cgram_placement *placement = &page->placements[i];

        if (!cgram_field_is_box(&placement->field) && placement->row < tables->rt.rows)
            ADD_ENTRY(tables->placements, struct rt_placement,
                      {(rt_index)placement->index,
                       (uint8_t)(placement->row * tables->rt.columns + placement->column),
                       (uint8_t)cgram_field_columns(&placement->field),
                       (uint8_t)cgram_field_rows(&placement->field)});
    }
}

void player_page_add(struct builder *builder, size_t index)
{
    struct tables *tables = builder->tables;
    const struct cgram_page *page = builder_page(builder, 0, index);
    struct cgram_cursor cursor = page->frame.cursor;
    uint8_t address =
        cgram_panel_address(cgram_document_panel(page->plan->document), cursor.column, cursor.row);
    struct rt_page entry = {.cursor_address = rt_set_ddram | address,
                            .display_control = display_control_for(cursor),
                            .first_placement =
                                (rt_index)ENTRY_COUNT(tables->placements, struct rt_placement)};

    for (unsigned slot = 0; slot < tables->rt.slots; slot++) {
        const struct need *need = needs_holder(&page->needs, 0, slot);

        if (need)
            entry.pictures[slot] =
                symbol_of(builder, page->plan, need->content) - tables->rt.first_picture + 1;
    }
    for (unsigned cell = 0; cell < tables->rt.cells; cell++)
        entry.codes[cell] = page->frame.codes[cell / tables->rt.columns][cell % tables->rt.columns];
    add_placements(tables, page);
    entry.end_of_placements = (rt_index)ENTRY_COUNT(tables->placements, struct rt_placement);
    ADD_ENTRY(tables->pages, struct rt_page, entry);
}
