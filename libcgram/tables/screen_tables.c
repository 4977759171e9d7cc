#include "screen_tables.h"
#include "field_tables.h"
#include "symbols.h"
#include "texts.h"

static bool is_drawn(const struct cgram_page *page, const struct cgram_placement *placement)
{
    return !grid_cell(&page->grid, placement->column, placement->row)->origin.failed;
}

void screen_tables_collect(struct builder *builder, size_t index)
{
    for (size_t language = 0; language < builder->request->language_count; language++) {
        const struct cgram_page *page = builder_page(builder, language, index);

        for (size_t i = 0; i < (size_t)page->grid.columns * page->grid.rows; i++)
            if (!page->grid.cells[i].origin.failed)
                symbols_collect(builder, page->plan, page->grid.cells[i].content);
        if (page->is_list)
            symbols_collect(builder, page->plan, page->marker.content);
    }
}

/* Drafts `count` cells, leaving blank those that are not of this message. 0 is no message. */
static void draft_cells(struct builder *builder, size_t language, const struct cgram_page *page,
                        size_t first, size_t count, uint32_t message, const char *label)
{
    rt_symbol symbols[MAX_WINDOW_CELLS];

    for (size_t i = 0; i < count; i++) {
        const struct cell *cell = &page->grid.cells[first + i];

        symbols[i] = cell->message == message && !cell->origin.failed
                         ? symbol_of(builder, page->plan, cell->content)
                         : rt_blank;
    }
    text_draft(builder, language, symbols, count, label);
}

/* Until the texts have their numbers, an item holds a handle. */
static void add_drafted_text(struct builder *builder, size_t position)
{
    struct tables *tables = builder->tables;

    ADD_ENTRY(tables->items, struct rt_item,
              {(rt_position)position, tables->rt.field_count + text_share(builder)});
}

/* What is in no message is the same in every language, unless it had to be approximated. */
static void add_untranslated(struct builder *builder, size_t index, size_t first, size_t end)
{
    const struct cgram_page *page = builder_page(builder, 0, index);

    while (first < end &&
           (page->grid.cells[first].message || page->grid.cells[first].origin.failed ||
            page->grid.cells[first].content == CGRAM_BLANK_CODE))
        first++;
    for (size_t language = 0; first < end && language < builder->request->language_count;
         language++)
        draft_cells(builder, language, builder_page(builder, language, index), first, end - first,
                    0, page->name);
    if (first < end)
        add_drafted_text(builder, first);
}

/* A plan of any language has the same messages, in the same order and with the same rooms. */
static void add_message(struct builder *builder, size_t index, size_t number)
{
    const struct message *message = &builder->plan->messages[number];
    size_t first = (size_t)message->about.row * builder->tables->rt.columns + message->room_start;

    for (size_t language = 0; language < builder->request->language_count; language++) {
        const struct cgram_page *page = builder_page(builder, language, index);
        const char *replacement = page->plan->messages[number].replacement.text;

        draft_cells(builder, language, page, first, message->about.room, (uint32_t)(number + 1),
                    replacement ? replacement : message->about.text);
    }
    add_drafted_text(builder, first);
}

/* Returns the number of the next item. */
static rt_index add_fields(struct builder *builder, const struct cgram_page *page, bool texts)
{
    struct tables *tables = builder->tables;

    for (size_t i = 0; i < page->placement_count; i++) {
        const struct cgram_placement *placement = &page->placements[i];

        if ((placement->field.kind == CGRAM_FIELD_TEXT) == texts && is_drawn(page, placement))
            ADD_ENTRY(tables->items, struct rt_item,
                      {placement->row * tables->rt.columns + placement->column,
                       (rt_index)placement->index});
    }
    return (rt_index)ENTRY_COUNT(tables->items, struct rt_item);
}

static void collect_tile(void *context, const struct shown_drawing *shown)
{
    if (!shown->cell)
        content_set_add(&((struct content_set *)context)[shown->controller], *shown->content);
}

static rt_index add_tiles(struct builder *builder, struct cgram_page *page)
{
    const struct rt_tables *rt = &builder->tables->rt;
    struct content_set tiles[CGRAM_MAX_CONTROLLERS] = {{0}};
    rt_symbol list[CGRAM_MAX_CONTROLLERS * (CGRAM_MAX_SLOTS + 1)];
    struct window window = {.page = page};
    size_t count = 0;

    for (; page->placement_count > 0 && window.top < window_count(page); window.top++)
        window_visit(&window, collect_tile, tiles);
    for (unsigned controller = 0; controller < rt->controllers; controller++) {
        struct content_set symbols = {0};

        for (unsigned i = 0; i < tiles[controller].count; i++)
            content_set_add(&symbols, FIRST_DRAWING + symbol_of(builder, page->plan,
                                                                tiles[controller].members[i]));
        for (unsigned i = 0; i < smaller(symbols.count, rt->slots); i++)
            list[count++] = symbols.members[i] - FIRST_DRAWING;
        list[count++] = 0;
    }
    return palette_share(builder, list, count);
}

void screen_tables_add(struct builder *builder, size_t index)
{
    struct tables *tables = builder->tables;
    struct cgram_page *page = builder_page(builder, 0, index);
    struct cgram_cursor cursor = page->frame.cursor;
    size_t cells = (size_t)page->grid.columns * page->grid.rows;
    size_t text_cells = page->is_list ? page->grid.columns : cells;
    struct rt_screen screen = {
        .first_item = (rt_index)ENTRY_COUNT(tables->items, struct rt_item),
        .list_rows = (rt_row)page->list_rows,
        .marker = page->is_list ? symbol_of(builder, page->plan, page->marker.content) : 0,
        .cursor_cell = (uint8_t)(cursor.row * page->grid.columns + cursor.column),
        .display_control = display_control_for(cursor)};

    for (size_t first = 0; first < cells; first += text_cells)
        add_untranslated(builder, index, first, first + text_cells);
    for (size_t message = page->first_message; message < page->end_of_messages; message++)
        if (page->plan->messages[message].width > 0)
            add_message(builder, index, message);
    screen.end_of_planned = add_fields(builder, page, false);
    screen.end_of_texts = add_fields(builder, page, true);
    if (tables->has_tiles)
        screen.tiles = add_tiles(builder, page);
    tables->longest_screen = larger(tables->longest_screen, (unsigned)cells);
    ADD_ENTRY(tables->screens, struct rt_screen, screen);
}
