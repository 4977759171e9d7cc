#include "field_tables.h"
#include "symbols.h"
#include "texts.h"

static const struct planned_field *field_in(const struct builder *builder, size_t language,
                                            size_t index)
{
    return &builder_page(builder, language, 0)->plan->fields[index];
}

static void collect_choices(struct builder *builder, size_t index)
{
    for (size_t language = 0; language < builder->request->language_count; language++) {
        const struct planned_field *field = field_in(builder, language, index);

        for (const struct grid *grid = field->choices; grid < field->choices + field->choice_count;
             grid++)
            for (size_t i = 0; i < (size_t)grid->columns * grid->rows; i++)
                symbols_collect(builder, builder_page(builder, language, 0)->plan,
                                grid->cells[i].content);
    }
}

static size_t palette_of(const struct builder *builder, const struct planned_field *field,
                         cell_content entries[MAX_PALETTE_SIZE])
{
    return field->palette
               ? palette_entries(&field->field, builder->plan->cell, field->palette, entries)
               : 0;
}

void field_tables_collect(struct builder *builder, const bool *has_placement)
{
    for (size_t index = 0; index < builder->plan->field_count; index++) {
        const struct planned_field *field = field_in(builder, 0, index);
        cell_content palette[MAX_PALETTE_SIZE];

        if (!has_placement[index])
            continue;
        for (size_t i = 0, count = palette_of(builder, field, palette); i < count; i++)
            symbols_collect(builder, builder->plan, palette[i]);
        for (size_t i = 0; i < field->text_count; i++)
            symbols_collect(builder, builder->plan, field->text[i]);
        if (field->choices)
            collect_choices(builder, index);
    }
}

rt_index palette_share(struct builder *builder, const rt_symbol *symbols, size_t count)
{
    size_t number;

    cgram_set_add(&builder->palettes, symbols, count * sizeof *symbols, &number);
    builder->failed = builder->failed || builder->palettes.failed;
    return builder->failed ? 0
                           : (rt_index)(builder->palettes.members[number].offset / sizeof *symbols);
}

static rt_index add_palette(struct builder *builder, const struct planned_field *field)
{
    rt_symbol palette[MAX_PALETTE_SIZE];
    size_t count = palette_of(builder, field, palette);

    for (size_t i = 0; i < count; i++)
        palette[i] = symbol_of(builder, builder->plan, palette[i]);
    return count > 0 ? palette_share(builder, palette, count) : 0;
}

static const char *label_of_choice(const struct cgram_plan *plan, const struct grid *grid,
                                   size_t index, size_t choice)
{
    for (size_t i = 0; i < (size_t)grid->columns * grid->rows; i++)
        if (grid->cells[i].message && plan->messages[grid->cells[i].message - 1].replacement.text)
            return plan->messages[grid->cells[i].message - 1].replacement.text;
    return cgram_document_choice(plan->document, index, choice);
}

static void draft_choice(struct builder *builder, size_t index, size_t choice)
{
    struct tables *tables = builder->tables;

    for (size_t language = 0; language < builder->request->language_count; language++) {
        const struct cgram_plan *plan = builder_page(builder, language, 0)->plan;
        const struct grid *grid = &plan->fields[index].choices[choice];
        unsigned pitch = larger(tables->rt.columns, grid->columns);
        rt_symbol cells[CGRAM_MAX_SCROLLED_CELLS];

        rt_fill(cells, CGRAM_MAX_SCROLLED_CELLS, rt_blank);
        for (unsigned row = 0; row < grid->rows; row++)
            for (unsigned column = 0; column < grid->columns; column++)
                cells[row * pitch + column] =
                    symbol_of(builder, plan, grid_cell(grid, column, row)->content);
        text_draft(builder, language, cells, (size_t)grid->rows * pitch,
                   label_of_choice(plan, grid, index, choice));
        if (plan->fields[index].details->scroll_ms > 0)
            tables->longest_scrolling_choice =
                larger(tables->longest_scrolling_choice, grid->columns);
    }
}

static text_handle add_choices(struct builder *builder, const struct planned_field *field)
{
    bool translated = false;
    text_handle first = 0;

    for (size_t choice = 0;
         builder->request->language_count > 1 && choice < field->choice_count && !translated;
         choice++) {
        draft_choice(builder, field->index, choice);
        translated = text_is_translated(builder);
    }
    for (size_t choice = 0; choice < field->choice_count; choice++) {
        draft_choice(builder, field->index, choice);

        text_handle handle = text_add(builder, translated);
        first = choice == 0 ? handle : first;
    }
    return first;
}

static struct rt_field add_box(struct builder *builder, const struct planned_field *field)
{
    struct tables *tables = builder->tables;
    struct rt_field entry = {rt_choice_kind, (rt_index)ENTRY_COUNT(tables->boxes, struct rt_box),
                             field->field.value};
    struct rt_box box = box_entry(field);

    if (box.scroll_ms > 0)
        box.scroller = tables->rt.scroller_count++;
    if (field->field.kind == CGRAM_FIELD_TEXT) {
        entry.kind = rt_text_kind;
        entry.initial = (rt_value)field->text_count;
        box.first = tables->text_cells;
        tables->text_cells += box.count;
    } else {
        box.first = add_choices(builder, field);
    }
    for (size_t i = 0; i < field->text_count; i++)
        ADD_ENTRY(tables->initial_texts, rt_symbol,
                  symbol_of(builder, builder->plan, field->text[i]));
    ADD_ENTRY(tables->boxes, struct rt_box, box);
    return entry;
}

static struct rt_field add_bar(struct builder *builder, const struct planned_field *field)
{
    struct rt_bar bar = bar_entry(&field->field, field->details, builder->plan->cell);
    rt_index index = (rt_index)ENTRY_COUNT(builder->tables->bars, struct rt_bar);

    bar.palette = add_palette(builder, field);
    ADD_ENTRY(builder->tables->bars, struct rt_bar, bar);
    return (struct rt_field){rt_bar_kind, index, field->field.value};
}

static struct rt_field add_number(struct builder *builder, const struct planned_field *field)
{
    struct rt_number number = number_entry(&field->field, field->details);
    rt_index index = (rt_index)ENTRY_COUNT(builder->tables->numbers, struct rt_number);

    number.palette = add_palette(builder, field);
    ADD_ENTRY(builder->tables->numbers, struct rt_number, number);
    return (struct rt_field){field->palette ? rt_big_number_kind : rt_number_kind, index,
                             field->field.value};
}

void field_tables_add(struct builder *builder, const bool *has_placement)
{
    struct tables *tables = builder->tables;
    size_t count = builder->plan->field_count;

    while (count > 0 && !has_placement[count - 1])
        count--;
    for (size_t index = 0; index < count; index++) {
        const struct planned_field *field = field_in(builder, 0, index);

        ADD_ENTRY(tables->fields, struct rt_field,
                  !has_placement[index]               ? (struct rt_field){rt_unused_kind, 0, 0}
                  : cgram_field_is_box(&field->field) ? add_box(builder, field)
                  : cgram_field_is_bar(&field->field) ? add_bar(builder, field)
                                                      : add_number(builder, field));
    }
    tables->rt.field_count = (rt_index)count;
}
