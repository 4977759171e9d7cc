#include "fields.h"
#include "base/unicode.h"
#include "choices.h"
#include "palette.h"
#include "planner.h"

#include <stdlib.h>
#include <string.h>

static unsigned text_capacity_of(const struct planned_field *field)
{
    unsigned rows = field->field.height, cells = field->field.length * rows;

    if (field->details->scroll_ms > 0)
        return field->details->keep ? field->details->keep
                                    : larger(CGRAM_DEFAULT_SCROLLED_CELLS, cells + cells / 2);
    /* A blank at which a row is broken takes no cell. */
    return cells + rows - 1;
}

bool fields_start(struct cgram_plan *plan)
{
    size_t count = cgram_document_count(plan->document, CGRAM_FIELD);

    plan->fields = plan_allocated(plan, calloc(count + 1, sizeof *plan->fields));
    plan->field_count = plan->fields ? count : 0;
    for (size_t i = 0; i < plan->field_count; i++) {
        struct planned_field *field = &plan->fields[i];

        field->index = i;
        field->field = *cgram_document_field(plan->document, i);
        field->details = cgram_document_field_details(plan->document, i);
        problems_start(&field->problems, plan, CGRAM_FIELD, i);
        field->problems.lenient = plan->lenient;
        if (field->field.kind == CGRAM_FIELD_CHOICE)
            choice_measure(plan, field);
        if (field->field.kind == CGRAM_FIELD_TEXT)
            field->text_capacity = text_capacity_of(field);
    }
    return plan->fields != NULL;
}

void fields_release(struct cgram_plan *plan)
{
    for (size_t i = 0; i < plan->field_count; i++) {
        struct planned_field *field = &plan->fields[i];

        for (size_t choice = 0; choice < field->choice_count; choice++)
            free(field->choices[choice].cells);
        problems_release(&field->problems);
        free(field->choices);
        free(field->distinct_choices);
        free(field->palette);
        free(field->text);
    }
    free(plan->fields);
}

const struct cgram_field *cgram_plan_field(const struct cgram_plan *plan, size_t index)
{
    return index < plan->field_count ? &plan->fields[index].field : NULL;
}

/* If a choice has no length=, its translations may use the blanks after it, as a message's may. */
static bool may_grow(const struct cgram_plan *plan, const struct planned_field *field)
{
    return cgram_document_field(plan->document, field->index)->length == 0 &&
           field->details->align <= CGRAM_ALIGN_LEFT && field->details->scroll_ms == 0;
}

void fields_measure_rooms(struct cgram_page *page)
{
    for (size_t i = 0; i < page->placement_count; i++) {
        const struct cgram_placement *placement = &page->placements[i];
        struct planned_field *field = &page->plan->fields[placement->index];
        unsigned last_column = placement->column + field->field.length - 1;

        if (field->field.kind != CGRAM_FIELD_CHOICE || !may_grow(page->plan, field))
            continue;
        for (unsigned row = placement->row; row < placement->row + field->field.height; row++) {
            unsigned room = field->field.length + grid_free_cells(&page->grid, last_column, row, 1);

            field->room = smaller(field->room ? field->room : CGRAM_MAX_COLUMNS, room);
        }
    }
}

static void add_to_text(struct cgram_plan *plan, struct planned_field *field, uint32_t character)
{
    struct letter letter = run_time_letter_of(plan, character < ' ' ? ' ' : character);

    if (!letter.drawable) {
        cgram_warning(problems_about(&field->problems, CGRAM_PROBLEM_NO_LETTER),
                      cgram_document_item_place(plan->document, CGRAM_FIELD, field->index),
                      "%s cannot be drawn, so it shows as ?; draw a glyph with char=%s",
                      unicode_printable(character).text, unicode_printable(character).text);
        letter = (struct letter){.columns = 1, .cells = {'?'}};
    }
    for (unsigned i = 0; i < letter.columns && field->text_count < field->text_capacity; i++)
        field->text[field->text_count++] = letter.cells[i];
}

static void prepare_text(struct cgram_plan *plan, struct planned_field *field)
{
    struct span value = span_of(field->details->text ? field->details->text : "");
    unsigned capacity = field->text_capacity;

    field->text = plan_allocated(plan, calloc(capacity, sizeof *field->text));
    for (size_t at = 0, size; field->text && at < value.size && field->text_count < capacity;
         at += size) {
        uint32_t characters[UNICODE_MAX_CLUSTER];

        size = unicode_cluster_size(value.text + at, value.size - at);
        for (size_t i = 0, count = unicode_compose(value.text + at, size, characters); i < count;
             i++)
            add_to_text(plan, field, characters[i]);
    }
}

void field_prepare(struct cgram_plan *plan, size_t index)
{
    struct planned_field *field = &plan->fields[index];

    if (field->is_prepared)
        return;
    field->is_prepared = true;
    if (field->field.kind == CGRAM_FIELD_CHOICE)
        choice_lay_out(plan, field);
    else if (field->field.kind == CGRAM_FIELD_TEXT)
        prepare_text(plan, field);
    else if (field->field.kind != CGRAM_FIELD_NUMBER)
        palette_make(plan, field);
}

void fields_prepare_page(struct cgram_page *page)
{
    for (size_t i = 0; i < page->placement_count && !plan_failed(page->plan); i++)
        field_prepare(page->plan, page->placements[i].index);
}
