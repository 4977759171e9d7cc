#include "choices.h"
#include "document/places.h"
#include "field_drawing.h"
#include "planner.h"
#include "worst_case.h"

#include <stdlib.h>

static void read_choice(struct pieces *pieces, struct planned_field *field, size_t choice,
                        struct problems *problems)
{
    const struct cgram_document *document = pieces->plan->document;

    pieces_read(pieces,
                &(struct typed_text){.text = cgram_document_choice(document, field->index, choice),
                                     .place = document_choice_place(document, field->index, choice),
                                     .problems = problems,
                                     .row = (unsigned)choice,
                                     .allows_breaks = field->field.height > 1});
}

static unsigned height_of(const struct pieces *pieces)
{
    unsigned height = 1;

    for (size_t i = 0; i < pieces->count; i++)
        height = larger(height, pieces->list[i].rows);
    return height;
}

/* The size comes from the file's own text, so that it is the same in every language. */
void choice_measure(struct cgram_plan *plan, struct planned_field *field)
{
    unsigned widest = 1, tallest = 1, width;
    size_t count = cgram_document_choice_count(plan->document, field->index);

    for (size_t i = 0; i < count && (!field->field.length || !field->field.height); i++) {
        struct pieces pieces = {.plan = plan};

        read_choice(&pieces, field, i, NULL);
        pieces_resolve(&pieces, CGRAM_MAX_COLUMNS, &width);
        widest = larger(widest, width);
        tallest = larger(tallest, height_of(&pieces));
        pieces_release(&pieces);
    }
    if (!field->field.length)
        field->field.length = smaller(widest, CGRAM_MAX_COLUMNS);
    if (!field->field.height)
        field->field.height = field->details->scroll_ms ? 1 : tallest;
}

/* Returns the first of the plan's messages from `first` on that has a translation, or NULL. */
static const struct message *translate(struct pieces *translated, const struct pieces *own,
                                       size_t first)
{
    const struct cgram_plan *plan = own->plan;
    const struct message *found = NULL;

    for (size_t i = 0; i < own->count; i++) {
        uint32_t number = own->list[i].message;
        const struct message *message = number > first ? &plan->messages[number - 1] : NULL;
        size_t start = translated->count;

        if (!message || !message->replacement.text) {
            pieces_append(translated, own, i);
            continue;
        }
        pieces_read(translated, &message->replacement);
        while (start < translated->count)
            translated->list[start++].message = number;
        i = message->end_piece - 1;
        found = found ? found : message;
    }
    return found;
}

/* The first piece from `first` on that does not lie wholly within that many cells. */
static size_t piece_after(const struct pieces *pieces, size_t first, unsigned cells,
                          unsigned *width)
{
    for (*width = 0; first < pieces->count && *width + pieces->list[first].columns <= cells;
         first++)
        *width += pieces->list[first].columns;
    return first;
}

/* The pieces from `first` on, as the runtime's line breaking must see them. */
static uint8_t symbols_for_line_breaking(const struct pieces *pieces, size_t first,
                                         rt_symbol symbols[CGRAM_MAX_SCROLLED_CELLS])
{
    uint8_t count = 0;

    for (const struct piece *piece = &pieces->list[first]; first++ < pieces->count; piece++)
        for (unsigned i = 0; i < piece->columns && count < CGRAM_MAX_SCROLLED_CELLS; i++)
            symbols[count++] = piece->character == ' '    ? rt_blank
                               : piece->character == '\n' ? rt_line_break
                                                          : 'x';
    return count;
}

/* Returns whether all of them fit. */
static bool put_lines(const struct grid *grid, const struct planned_field *field,
                      struct pieces *pieces)
{
    unsigned rows = height_of(pieces) > 1 ? 1 : grid->rows, width;
    enum cgram_align usual = pieces->reversed ? CGRAM_ALIGN_RIGHT : CGRAM_ALIGN_LEFT;
    uint8_t align = runtime_align(field->details->align, usual), taken;
    size_t first = 0;

    for (unsigned row = 0; row < rows && first < pieces->count; row++) {
        rt_symbol symbols[CGRAM_MAX_SCROLLED_CELLS];
        uint8_t count = symbols_for_line_breaking(pieces, first, symbols);
        uint8_t length = rt_break_line(symbols, count, (uint8_t)grid->columns, &taken);
        size_t next = piece_after(pieces, first, taken, &width);
        size_t end = piece_after(pieces, first, length, &width);
        unsigned spare = field->field.length - smaller(width, field->field.length);

        grid_put_line(grid, rt_indent((uint8_t)spare, align), row, pieces, first, end);
        first = next;
    }
    return first == pieces->count && height_of(pieces) <= grid->rows;
}

static void report_row_too_long(struct cgram_plan *plan, struct planned_field *field, size_t choice,
                                const struct message *message, unsigned width)
{
    const char *name = cgram_document_item_name(plan->document, CGRAM_FIELD, field->index);
    struct cgram_report *report = problems_about_row(
        &field->problems, message ? CGRAM_PROBLEM_TRANSLATION_TOO_LONG : CGRAM_PROBLEM_ROW_TOO_WIDE,
        (unsigned)choice);

    if (message && field->field.height > 1)
        cgram_error(report, message->replacement.place,
                    "\"%.200s\" is too long: wrapped at words, it does not fit the %u rows of %u "
                    "cells that choice \"%s\" has; shorten it",
                    message->replacement.text, field->field.height, field->room, name);
    else if (message)
        cgram_error(report, message->replacement.place,
                    "\"%.200s\" is too long: its row takes %u cells, but choice \"%s\" has room "
                    "for %u; shorten it",
                    message->replacement.text, width, name, field->room);
    else
        cgram_error(report, document_choice_place(plan->document, field->index, choice),
                    "this row of %u cells does not fit the %ux%u cells of choice \"%s\"; shorten "
                    "it, or give the field more length= or rows=, or scroll=",
                    width, field->room, field->field.height, name);
}

/* Each message has what the rest of the row leaves. */
static void give_rooms(struct planned_field *field, struct pieces *own, size_t first_message)
{
    struct cgram_plan *plan = own->plan;
    unsigned width;

    for (size_t i = 0; i < own->count; i++)
        own->list[i].source.problems = NULL;
    pieces_resolve(own, CGRAM_MAX_SCROLLED_CELLS, &width);
    for (size_t i = first_message; i < plan->message_count; i++) {
        struct message *message = &plan->messages[i];
        unsigned others = width;

        for (size_t piece = message->first_piece; piece < message->end_piece; piece++)
            others -= own->list[piece].columns;
        message->about.room_rows = height_of(own) > 1 ? 1 : field->field.height;
        message->about.room =
            field->room - (message->about.room_rows > 1 ? 0 : smaller(others, field->room));
    }
}

static void lay_out_choice(struct cgram_plan *plan, struct planned_field *field, size_t choice)
{
    struct pieces own = {.plan = plan}, shown = {.plan = plan};
    size_t first_message = plan->message_count;
    unsigned width;

    read_choice(&own, field, choice, &field->problems);
    messages_find(&own, own.count, CGRAM_FIELD, field->index);

    const struct message *translated = translate(&shown, &own, first_message);
    give_rooms(field, &own, first_message);

    size_t fitting = pieces_resolve(&shown, CGRAM_MAX_SCROLLED_CELLS, &width);
    bool fits = fitting == shown.count;
    unsigned columns = field->details->scroll_ms
                           ? larger(field->field.length, smaller(width, field->room))
                           : field->room;
    shown.count = fitting;
    if (grid_init(plan, &field->choices[choice], columns, field->field.height) &&
        !(put_lines(&field->choices[choice], field, &shown) && fits))
        report_row_too_long(plan, field, choice, translated, width);
    pieces_release(&shown);
    pieces_release(&own);
}

void choice_lay_out(struct cgram_plan *plan, struct planned_field *field)
{
    size_t count = cgram_document_choice_count(plan->document, field->index);

    if (field->details->scroll_ms)
        field->room = CGRAM_MAX_SCROLLED_CELLS;
    else if (!field->room)
        field->room = field->field.length;
    field->choices = plan_allocated(plan, calloc(count, sizeof *field->choices));
    field->choice_count = field->choices ? count : 0;
    for (size_t i = 0; i < field->choice_count && !plan_failed(plan); i++)
        lay_out_choice(plan, field, i);
    choice_find_distinct(plan, field);
    if (field->field.value < 0 || (size_t)field->field.value >= count)
        cgram_error(problems_about(&field->problems, CGRAM_PROBLEM_OTHER),
                    cgram_document_item_place(plan->document, CGRAM_FIELD, field->index),
                    "value= counts this choice's rows from 0, so it must be 0 to %zu, not %ld",
                    count - 1, (long)field->field.value);
}
