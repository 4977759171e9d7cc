/* Rows from a list or a string, and from the sums and repeats of them. */
#include "importers/source/array.h"
#include "importers/source/expression.h"

#define MAX_REPEATED 128

/* Repeats the rows from `first` on, as often as the tokens say. */
static void repeat(struct program *program, struct array *array, uint32_t first, size_t at,
                   size_t end)
{
    uint32_t count = array->count - first;
    unsigned radix = array->binary ? 2 : array->hex ? 16 : 10;
    struct number times;

    if (!evaluate(program, at, end, &times) || times.value < 1 ||
        times.value * count > MAX_REPEATED || program->rows.failed) {
        array_add_unknown(program, array, token_text(&program->tokens, at).text);
        return;
    }
    for (uint32_t i = 0; i < (times.value - 1) * count; i++)
        array_add(
            program, array,
            (struct number){(uint8_t)program->rows.data[array->first + first + i % count], radix});
}

static void add_string(struct program *program, struct array *array, size_t at)
{
    const struct tokens *tokens = &program->tokens;
    struct span string = token_text(tokens, at), inside = literal_inside(string);
    size_t before = program->rows.size;
    struct number row;

    if (token_among(tokens, at - 2, "fromhex unhexlify")) {
        for (size_t i = 0; i < inside.size; i += inside.text[i] == ' ' ? 1 : 2)
            if (literal_digits((struct span){inside.text + i, 2}, 16, &row))
                array_add(program, array, row);
            else if (inside.text[i] != ' ')
                array_add_unknown(program, array, inside.text + i);
    } else {
        bool escaped = literal_bytes(string, tokens->syntax, &program->rows);

        array->count += (uint32_t)(program->rows.size - before);
        if (escaped || array->hex)
            array->hex = array->count;
    }
}

size_t array_add_value(struct program *program, struct array *array, size_t at)
{
    const struct tokens *tokens = &program->tokens;
    enum token_kind kind = token_kind(tokens, at);

    if (token_is(tokens, at - 1, "+") ||
        (token_is(tokens, at - 1, "*") && token_is(tokens, at, "[")))
        array->defect = "it is only a part of an expression";
    for (;;) {
        uint32_t first = array->count;

        if (kind == TOKEN_STRING) {
            add_string(program, array, at);
        } else {
            size_t close = token_close(tokens, at),
                   stop = token_statement_end(tokens, at + 1, close);

            array_add_items(program, array, at + 1, stop);
            if (stop < close)
                repeat(program, array, first, stop + 1, close);
            if (!token_is_closed(tokens, at))
                array->defect = "its bracket is never closed";
        }
        at = token_after(tokens, at);
        if (token_is(tokens, at, "*") && !token_starts_line(tokens, at)) {
            repeat(program, array, first, at + 1, at + 2);
            at += 2;
        }
        if (token_is(tokens, at, "+") && token_kind(tokens, at + 1) == kind && !array->unknown &&
            !array->defect)
            at++;
        else if (kind != TOKEN_STRING || token_kind(tokens, at) != kind ||
                 (token_starts_line(tokens, at) && !array->hex))
            break;
    }
    if (!token_starts_line(tokens, at) &&
        (token_is(tokens, at, "+") || token_is(tokens, at, "[") ||
         (token_is(tokens, at, ".") && token_among(tokens, at + 1, "map reverse concat slice"))))
        array->defect = "it is only a part of an expression";
    return at;
}
