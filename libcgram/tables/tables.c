/* Makes the tables from plans. */
#include "builder.h"
#include "field_tables.h"
#include "lcd/panel_lines.h"
#include "player_pages.h"
#include "screen_tables.h"
#include "symbols.h"
#include "texts.h"

#include <stdlib.h>
#include <string.h>

static void describe_panel(struct builder *builder)
{
    const struct cgram_plan *plan = builder->plan;
    const struct cgram_panel *panel = cgram_document_panel(plan->document);
    struct cgram_geometry geometry = plan->geometry;
    struct rt_tables *rt = &builder->tables->rt;

    rt->columns = geometry.columns;
    rt->rows = geometry.rows;
    rt->cells = (uint8_t)(geometry.columns * geometry.rows);
    rt->line_length = (uint8_t)panel_line_length(geometry);
    rt->controllers = (uint8_t)cgram_geometry_controllers(geometry);
    rt->slots = (uint8_t)cgram_cell_slots(plan->cell);
    rt->cell_height = (uint8_t)cgram_cell_height(plan->cell);
    rt->language_count = (uint8_t)builder->request->language_count;
    rt->screen_count = (rt_screen_number)builder->request->page_count;
    for (unsigned cell = 0; cell < rt->cells; cell += rt->line_length)
        rt->line_addresses[cell / rt->line_length] =
            rt_set_ddram | cgram_panel_address(panel, cell % rt->columns, cell / rt->columns);
}

/* The player draws no box. */
static void find_fields_with_placements(const struct builder *builder, bool *has_placement)
{
    for (size_t index = 0; index < builder->request->page_count; index++) {
        const struct cgram_page *page = builder_page(builder, 0, index);

        for (size_t i = 0; i < page->placement_count; i++)
            has_placement[page->placements[i].index] =
                builder->request->for_view || !cgram_field_is_box(&page->placements[i].field);
    }
}

static void collect_contents(struct builder *builder, const bool *has_placement)
{
    const struct table_request *request = builder->request;

    for (size_t index = 0; index < request->page_count; index++) {
        const struct needs *needs = &builder_page(builder, 0, index)->needs;

        for (size_t i = 0; (request->for_player || request->for_this_process) && i < needs->count;
             i++)
            if (needs->list[i].slot != CGRAM_NO_SLOT)
                symbols_collect(builder, builder->plan, needs->list[i].content);
        if (request->for_view)
            screen_tables_collect(builder, index);
    }
    field_tables_collect(builder, has_placement);
}

static void record_planned_slots(struct builder *builder)
{
    const struct needs *needs = &builder_page(builder, 0, 0)->needs;

    for (size_t i = 0; i < needs->count; i++)
        if (needs->list[i].slot != CGRAM_NO_SLOT)
            builder->tables->planned[needs->list[i].controller][needs->list[i].slot] =
                symbol_of(builder, builder->plan, needs->list[i].content);
}

static void replace_text_handles(struct builder *builder)
{
    struct tables *tables = builder->tables;
    struct rt_item *items = ENTRIES(tables->items, struct rt_item);
    const struct rt_field *fields = ENTRIES(tables->fields, struct rt_field);
    rt_index field_count = tables->rt.field_count;

    for (size_t i = 0; i < ENTRY_COUNT(tables->items, struct rt_item); i++)
        if (items[i].what >= field_count)
            items[i].what = field_count + text_number(builder, items[i].what - field_count);
    for (size_t i = 0; i < field_count; i++) {
        if (fields[i].kind == rt_choice_kind) {
            struct rt_box *box = &ENTRIES(tables->boxes, struct rt_box)[fields[i].index];

            box->first = text_number(builder, box->first);
        }
    }
}

enum {
    BUFFER_COUNT = 19
};

static struct cgram_buffer *buffer_at(struct tables *tables, size_t index)
{
    struct cgram_buffer *const buffers[BUFFER_COUNT] = {
        &tables->codes,    &tables->pictures,      &tables->animations, &tables->frame_pictures,
        &tables->frame_ms, &tables->characters,    &tables->spellings,  &tables->languages,
        &tables->palettes, &tables->numbers,       &tables->bars,       &tables->boxes,
        &tables->fields,   &tables->initial_texts, &tables->items,      &tables->screens,
        &tables->pages,    &tables->placements,    &tables->uses};

    return buffers[index];
}

/* Even an empty table gets an address, which the runtime may count from. */
static void point_to_buffers(struct builder *builder)
{
    struct tables *tables = builder->tables;
    struct rt_tables *rt = &tables->rt;

    for (size_t i = 0; i < BUFFER_COUNT; i++) {
        cgram_buffer_append(buffer_at(tables, i), "", 0);
        builder->failed = builder->failed || buffer_at(tables, i)->failed;
    }
    rt->letter_count = (rt_index)ENTRY_COUNT(tables->characters, rt_character);
    rt->spelling_count = (rt_index)ENTRY_COUNT(tables->spellings, struct rt_spelling);
    rt->codes = ENTRIES(tables->codes, uint8_t);
    rt->pictures = ENTRIES(tables->pictures, const void);
    rt->animations = ENTRIES(tables->animations, struct rt_animation);
    rt->frame_pictures = ENTRIES(tables->frame_pictures, rt_picture);
    rt->frame_ms = ENTRIES(tables->frame_ms, uint16_t);
    rt->characters = ENTRIES(tables->characters, rt_character);
    rt->spellings = ENTRIES(tables->spellings, struct rt_spelling);
    rt->languages = ENTRIES(tables->languages, struct rt_language);
    rt->palettes = ENTRIES(tables->palettes, rt_symbol);
    rt->numbers = ENTRIES(tables->numbers, struct rt_number);
    rt->bars = ENTRIES(tables->bars, struct rt_bar);
    rt->boxes = ENTRIES(tables->boxes, struct rt_box);
    rt->fields = ENTRIES(tables->fields, struct rt_field);
    rt->initial_texts = ENTRIES(tables->initial_texts, rt_symbol);
    rt->items = ENTRIES(tables->items, struct rt_item);
    rt->screens = ENTRIES(tables->screens, struct rt_screen);
    rt->pages = ENTRIES(tables->pages, struct rt_page);
    rt->placements = ENTRIES(tables->placements, struct rt_placement);
}

static void build(struct builder *builder)
{
    const struct table_request *request = builder->request;
    struct tables *tables = builder->tables;
    bool has_placement[CGRAM_MAX_FIELDS] = {false};

    describe_panel(builder);
    find_fields_with_placements(builder, has_placement);
    collect_contents(builder, has_placement);
    symbols_assign_numbers(builder);
    field_tables_add(builder, has_placement);
    tables->has_tiles = request->for_this_process ||
                        (request->for_view && tables->shares_slots && builder->palettes.count > 0);
    for (size_t page = 0; page < request->page_count; page++) {
        if (request->for_view)
            screen_tables_add(builder, page);
        if (request->for_player)
            player_page_add(builder, page);
    }
    if (request->for_this_process)
        record_planned_slots(builder);
    texts_finish(builder);
    cgram_buffer_append(&tables->palettes, builder->palettes.bytes.data,
                        builder->palettes.bytes.size);
    point_to_buffers(builder);
    builder->failed = builder->failed || plan_failed(builder->plan);
    if (!builder->failed)
        replace_text_handles(builder);
}

static void release_texts(struct text_table *texts)
{
    cgram_buffer_release(&texts->bytes);
    cgram_buffer_release(&texts->starts);
    cgram_buffer_release(&texts->labels);
}

struct tables *tables_new(const struct table_request *request, struct cgram_report *report)
{
    struct builder builder = {.request = request,
                              .plan = request->first_pages[0]->plan,
                              .tables = calloc(1, sizeof *builder.tables),
                              .report = report};

    if (builder.tables)
        build(&builder);
    cgram_set_release(&builder.plan_shapes);
    cgram_set_release(&builder.shapes);
    cgram_set_release(&builder.shared_texts);
    cgram_set_release(&builder.palettes);
    cgram_buffer_release(&builder.shape_numbers);
    cgram_buffer_release(&builder.pictures);
    cgram_buffer_release(&builder.shared_handles);
    release_texts(&builder.untranslated);
    for (size_t language = 0; language < request->language_count; language++)
        cgram_buffer_release(&builder.drafts[language]);
    if (builder.tables && !builder.failed)
        return builder.tables;
    tables_free(builder.tables);
    cgram_out_of_memory(report);
    return NULL;
}

void tables_free(struct tables *tables)
{
    if (!tables)
        return;
    for (size_t i = 0; i < BUFFER_COUNT; i++)
        cgram_buffer_release(buffer_at(tables, i));
    for (size_t language = 0; language < tables->rt.language_count; language++)
        release_texts(&tables->texts[language]);
    free(tables);
}

bool tables_read_alphabet(const struct cgram_document *document, struct alphabet *alphabet,
                          struct cgram_report *report)
{
    const char *line = cgram_document_alphabet(document);

    if (line && !alphabet_read(alphabet, line, CGRAM_NOWHERE, report))
        return false;
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_FIELD); i++) {
        const char *value = cgram_document_field_details(document, i)->text;

        if (value && !alphabet_add_text(alphabet, value, strlen(value), false))
            return cgram_out_of_memory(report);
    }
    return true;
}
