#include "importers/source/statements.h"
#include "importers/source/array.h"
#include "importers/source/expression.h"

#include <stdlib.h>

#define DATA_WORDS "db byte defb fcb dcb dc dt retlw data"
/* What a PIC's table starts with, between its label and its rows. */
#define TABLE_JUMPS "addwf brw movf movwf andlw"

/* BASCOM's "Deflcdchar 0, 32, 4, ...". It cannot say 0, so it sets a high bit in an empty row. */
static bool take_bascom(struct program *program, size_t *at)
{
    const struct tokens *tokens = &program->tokens;
    struct array array = array_begin(program, *at);
    size_t first = *at + 1, end = first;
    struct number slot;

    while (!token_starts_line(tokens, end) && !token_is(tokens, end, ":"))
        end++;

    size_t comma = token_item_end(tokens, first, end), bracket = token_is(tokens, first, "[");

    if (evaluate(program, first + bracket, comma - bracket, &slot) && slot.value >= 0 &&
        slot.value <= INT8_MAX)
        array.slots[0] = (int8_t)slot.value;
    array_add_items(program, &array, comma + 1, end);
    array.loaded = array.high_bits_are_usual = true;
    *at = end;
    return array_keep(program, &array);
}

/* One line of an assembler. `items` is 0 unless it holds data. */
struct line {
    struct span label;
    size_t items, end;
};

static struct line read_line(const struct tokens *tokens, size_t at)
{
    struct line line = {.end = token_next_line(tokens, at)};
    size_t first = at + token_is(tokens, at, ".");
    const char *text = token_text(tokens, at).text;
    bool at_margin = text == tokens->text || text[-1] == '\n';

    at = first;
    if (token_is(tokens, at + 1, ":") || token_is(tokens, at + 1, "::")) {
        line.label = token_text(tokens, at);
        at += 2;
    } else if (token_kind(tokens, at) == TOKEN_WORD && !token_among(tokens, at, DATA_WORDS) &&
               (at + 1 == line.end || token_among(tokens, at + 1, TABLE_JUMPS)
                    ? at_margin && *text != '.'
                    : token_among(tokens, at + 1 + token_is(tokens, at + 1, "."), DATA_WORDS))) {
        line.label = token_text(tokens, at++);
    }
    at += token_is(tokens, at, ".") || token_is(tokens, at, "!");
    if (at + 1 < line.end && token_among(tokens, at, DATA_WORDS) && !token_is(tokens, at + 1, "="))
        line.items =
            token_is(tokens, at + 1, ".") && token_among(tokens, at + 2, "b") ? at + 3 : at + 1;
    return line;
}

static bool end_data(struct program *program, struct array *array, bool *open)
{
    bool is_text =
        array->unknown && (*array->first_unknown == '"' || *array->first_unknown == '\'');

    if (!*open)
        return true;
    *open = false;
    if (array->count >= 4 && !is_text)
        return array_keep(program, array);
    array_drop(program, array);
    return true;
}

/* Rows of "db" run on until the next label or instruction. */
static bool gather_data(struct program *program)
{
    const struct tokens *tokens = &program->tokens;
    struct array array = {0};
    struct span label = {0};
    bool open = false;

    for (size_t at = 1; token_kind(tokens, at) != TOKEN_END;) {
        struct line line = read_line(tokens, at);
        bool repeats =
            token_among(tokens, at + token_is(tokens, at, "."), "times rept fill ds space if");

        if (open && repeats) {
            array_add_unknown(program, &array, token_text(tokens, at).text);
        } else if (open && (line.label.size || !line.items)) {
            label = (struct span){0};
            if (!end_data(program, &array, &open))
                return false;
        }
        label = line.label.size ? line.label : label;
        if (line.items) {
            uint32_t before = open ? array.count : 0, per_line = array.per_line;

            if (!open)
                array = array_begin(program, at);
            array.name = label;
            array_add_items(program, &array, line.items, line.end);
            array.per_line = !before || per_line == array.count - before ? array.count - before : 0;
            open = true;
        }
        at = line.end;
    }
    return end_data(program, &array, &open);
}

/* "name[0] = 4; name[1] = 14; ..." */
static bool take_assignments(struct program *program, size_t *at)
{
    const struct tokens *tokens = &program->tokens;
    struct array array = array_begin(program, *at);
    struct number index;
    size_t next = *at;

    array.name = token_text(tokens, *at);
    while (span_equal(token_text(tokens, next), array.name) && token_is(tokens, next + 1, "[") &&
           token_is(tokens, next + 4, "=") && evaluate(program, next + 2, next + 3, &index) &&
           index.value == array.count) {
        size_t end = next + 5;

        while (end < next + 64 && !token_starts_line(tokens, end) &&
               token_kind(tokens, end) != TOKEN_STOP)
            end++;
        array_add_items(program, &array, next + 5, end);
        next = end + (token_kind(tokens, end) == TOKEN_STOP);
    }
    *at = next > *at ? next : *at + 1;
    if (array.count >= 7 && array.unknown < array.count / 2) {
        array.assigned = true;
        return array_keep(program, &array);
    }
    array_drop(program, &array);
    return true;
}

bool statements_gather(struct program *program)
{
    const struct tokens *tokens = &program->tokens;
    bool ok = true;

    for (size_t at = 1; ok && at < tokens->count;) {
        bool is_word = token_kind(tokens, at) == TOKEN_WORD;

        if (is_word && token_among(tokens, at, "deflcdchar lcddefchar"))
            ok = take_bascom(program, &at);
        else if (is_word && token_is(tokens, at + 1, "["))
            ok = take_assignments(program, &at);
        else
            at = token_skip_numbers(tokens, at);
    }
    if (tokens->syntax == SYNTAX_ASSEMBLER || tokens->syntax == SYNTAX_BASIC)
        return ok && gather_data(program);
    return ok;
}
