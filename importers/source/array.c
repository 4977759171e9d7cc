/* Collects the items of a list as rows. */
#include "importers/source/array.h"
#include "importers/source/expression.h"

#include <string.h>

/* Arrays that are no glyphs count too, so this leaves room above the limit on glyphs. */
#define MAX_ARRAYS (4 * CGRAM_MAX_GLYPHS)

struct array array_begin(const struct program *program, size_t token)
{
    struct array array = {
        .start = token_text(&program->tokens, token).text,
        .first = (uint32_t)program->rows.size,
    };

    memset(array.slots, CGRAM_NO_SLOT, sizeof array.slots);
    return array;
}

void array_add(struct program *program, struct array *array, struct number number)
{
    array->too_large |= number.value < INT8_MIN || number.value > UINT8_MAX;
    array->starts_in_binary |= !array->count && number.radix == 2;
    array->binary += number.radix == 2;
    array->hex += number.radix == 16;
    array->count++;
    cgram_buffer_putc(&program->rows, (char)number.value);
}

void array_add_unknown(struct program *program, struct array *array, const char *text)
{
    if (array->unknown++ == 0)
        array->first_unknown = text;
    array_add(program, array, (struct number){0, 10});
}

/* A row given dot by dot: {0, 1, 0, 1, 0}. */
static bool read_dot_list(const struct program *program, size_t open, struct number *row)
{
    const struct tokens *tokens = &program->tokens;
    size_t at = open + 1, close = token_close(tokens, open);
    struct number dot;

    *row = (struct number){0, 2};
    for (int i = 0; i < CGRAM_CELL_WIDTH; i++, at += 2) {
        if (at >= close || (at + 1 < close && token_kind(tokens, at + 1) != TOKEN_COMMA) ||
            !evaluate(program, at, at + 1, &dot) || dot.value < 0 || dot.value > 1)
            return false;
        row->value = row->value << 1 | dot.value;
    }
    return at >= close;
}

static bool read_row(const struct program *program, size_t at, size_t end, struct number *row)
{
    const struct tokens *tokens = &program->tokens;

    if (evaluate(program, at, end, row))
        return true;
    if (token_after(tokens, at) != end)
        return false;
    if (token_kind(tokens, at) == TOKEN_OPEN)
        return read_dot_list(program, at, row);
    if (token_kind(tokens, at) != TOKEN_STRING)
        return false;

    struct span inside = literal_inside(token_text(tokens, at));

    return literal_dots(inside, row) || (inside.size == 8 && literal_digits(inside, 2, row)) ||
           (inside.size > 2 && span_among((struct span){inside.text, 2}, "0x 0b") &&
            literal_number(inside, tokens->syntax, row));
}

/* C's "[3] = 0x1f". Returns where the value starts. */
static size_t follow_designator(struct program *program, struct array *array, size_t at)
{
    const struct tokens *tokens = &program->tokens;
    size_t after = token_after(tokens, at);
    struct number index;

    if (!token_is(tokens, at, "[") || !token_is(tokens, after, "=") ||
        !evaluate(program, at + 1, after - 1, &index) || index.value < array->count ||
        index.value >= CGRAM_MAX_CELL_HEIGHT || tokens->syntax == SYNTAX_LUA)
        return at;
    while (array->count < index.value)
        array_add(program, array, (struct number){0, 10});
    return after + 1;
}

void array_add_items(struct program *program, struct array *array, size_t at, size_t end)
{
    const struct tokens *tokens = &program->tokens;
    uint32_t on_line = 0, per_line = 0;
    bool even = true;

    for (size_t next; at < end; at = next + 1) {
        struct number row;

        if (on_line && token_starts_line(tokens, at)) {
            even &= !per_line || per_line == on_line;
            per_line = on_line;
            on_line = 0;
        }
        on_line++;
        next = at + 1;
        /* Most items are one number, which needs none of the steps below. */
        if (token_kind(tokens, at) == TOKEN_NUMBER && token_kind(tokens, next) == TOKEN_COMMA &&
            evaluate_number(tokens, at, &row)) {
            array_add(program, array, row);
            continue;
        }
        next = token_item_end(tokens, at, end);
        at = follow_designator(program, array, at);
        if (read_row(program, at, next, &row)) {
            array->named += token_kind(tokens, at) == TOKEN_WORD && row.radix == 10;
            array_add(program, array, row);
        } else {
            array_add_unknown(program, array, token_text(tokens, at).text);
        }
    }
    array->per_line = even && per_line == on_line ? per_line : 0;
}

void array_drop(struct program *program, const struct array *array)
{
    cgram_buffer_truncate(&program->rows, array->first);
}

/* Eight rows in binary may follow their slot, which is written another way. */
static void split_off_slot(const struct program *program, struct array *array)
{
    if (array->count != 9 || array->binary != 8 || array->starts_in_binary)
        return;

    uint8_t slot = (uint8_t)program->rows.data[array->first];

    if (!array->unknown && !array->too_large && slot < CGRAM_MAX_SLOTS)
        array->slots[0] = (int8_t)slot;
    array->follows_slot = true;
    array->first++;
    array->count--;
    array->unknown = array->per_line = 0;
}

bool array_keep(struct program *program, const struct array *array)
{
    if (program->array_count == MAX_ARRAYS)
        return import_too_many(program->job, import_place_at(program->job, array->start));

    struct array *arrays = cgram_array_grow(program->arrays, program->array_count,
                                            &program->array_capacity, sizeof *arrays);

    if (arrays)
        program->arrays = arrays;
    if (!arrays || program->rows.failed)
        return cgram_out_of_memory(program->job->report);

    struct array *kept = &arrays[program->array_count++];

    *kept = *array;
    split_off_slot(program, kept);
    if (kept > arrays && kept->name.size && kept[-1].name.text == kept->name.text) {
        kept->member = kept[-1].member + 1;
        kept->index = kept->has_index ? kept->index : kept[-1].index + 1;
        kept->in_table = kept[-1].in_table = true;
    }
    return true;
}

size_t arrays_table_end(const struct program *program, size_t first)
{
    const struct array *arrays = program->arrays;
    size_t end = first + 1;

    while (end < program->array_count && arrays[first].table &&
           arrays[end].table == arrays[first].table)
        end++;
    return end;
}

const uint8_t *array_rows(const struct program *program, const struct array *array)
{
    return (const uint8_t *)cgram_buffer_text(&program->rows) + array->first;
}

bool array_is_written(const struct program *program, const struct array *array)
{
    const struct symbol *symbol = symbol_find(&program->symbols, array->name);

    return symbol && symbol->written && !array->assigned;
}
