#include "importers/source/sent_rows.h"
#include "importers/source/array.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"
#include "importers/source/loaders.h"
#include "importers/source/sends.h"

#define PICBASIC_INSTRUCTION 0xfe
#define PICBASIC_WORDS "lcdout print"

/* The rows that are sent from one address on. */
struct run {
    struct array array;
    int slot; /* of the first row, or CGRAM_NO_SLOT while the display does not point at CGRAM */
};

static struct run run_begin(const struct program *program, size_t token, int64_t instruction)
{
    return (struct run){array_begin(program, token), instruction_slot(instruction)};
}

/* Whether the instruction points where the next row goes anyway. */
static bool run_is_at(const struct run *run, int64_t instruction)
{
    return run->slot != CGRAM_NO_SLOT && run->array.count % ROWS_IN_SLOT &&
           instruction ==
               CGRAM_SET_CGRAM_ADDRESS + (int64_t)run->slot * ROWS_IN_SLOT + run->array.count;
}

static bool run_end(struct program *program, struct run *run)
{
    struct array *array = &run->array;
    int first = run->slot;

    run->slot = CGRAM_NO_SLOT;
    if (first == CGRAM_NO_SLOT)
        return true;
    if (array->count < 7 || array->too_large) {
        array_drop(program, array);
        return true;
    }
    for (int slot = first; slot < CGRAM_MAX_SLOTS; slot++)
        array->slots[slot - first] = (int8_t)slot;
    /* The last glyph may lack its cursor row. */
    if (array->count > ROWS_IN_SLOT && array->count % ROWS_IN_SLOT == 7)
        array_add(program, array, (struct number){0, 10});
    array->loaded = true;
    return array_keep(program, array);
}

static bool same_way(const struct send *one, const struct send *other)
{
    return span_equal(one->routine, other->routine) && span_equal(one->target, other->target);
}

/* If instructions and data go to different ports, only the port counts, and not the call after it.
 */
static bool is_more_data(const struct program *program, const struct send *send,
                         const struct send *command, const struct send *data)
{
    if (program->tokens.syntax == SYNTAX_ASSEMBLER && data->target.size &&
        !span_equal(data->target, command->target))
        return span_equal(send->target, data->target);
    return same_way(send, data);
}

static size_t read_command(const struct program *program, size_t at, bool mode_first,
                           struct send *command)
{
    size_t next = send_read(program, at, mode_first, command);

    return next && command->known && instruction_slot(command->byte.value) != CGRAM_NO_SLOT ? next
                                                                                            : 0;
}

/* "lcd_command(0x48); lcd_data(4); lcd_data(14); ..." */
static bool take_writes(struct program *program, size_t *at)
{
    struct send command, data = {0}, send;
    size_t next = read_command(program, *at, false, &command), after;
    bool mode_first = !next;

    if (mode_first && program->tokens.syntax != SYNTAX_ASSEMBLER)
        next = read_command(program, *at, true, &command);
    if (!next) {
        ++*at;
        return true;
    }

    struct run run = run_begin(program, *at, command.byte.value);
    struct array *array = &run.array;

    for (; (after = send_read(program, next, mode_first, &send)) != 0; next = after) {
        bool is_command = same_way(&send, &command);

        if (name_has_part(send.routine, PAUSE_WORDS) ||
            (is_command && send.known && run_is_at(&run, send.byte.value)))
            continue;
        if (is_command || (array->count && !is_more_data(program, &send, &command, &data)))
            break;
        if (!send.reloads && data.known) {
            send.byte = data.byte;
            send.known = true;
        }
        if (!send.known && (array->count < 7 || array->count % ROWS_IN_SLOT == 0))
            break;
        if (send.known)
            array_add(program, array, send.byte);
        else
            array_add_unknown(program, array, token_text(&program->tokens, next).text);
        data = array->count == 1 ? send : data;
        data.byte = send.byte;
        data.known = send.known;
        array->too_large |= send.known && send.byte.value > CGRAM_ROW_MASK;
    }
    *at = next;
    return run_end(program, &run);
}

/* A number, or "REP value\count". */
static void add_lcdout_item(struct program *program, struct array *array, struct range item)
{
    const struct tokens *tokens = &program->tokens;
    struct range value = item;
    struct number row, times = {1, 10};
    bool known = true;

    if (token_among(tokens, item.at, "rep")) {
        for (value = (struct range){item.at + 1, item.at + 1};
             value.end < item.end && !token_is(tokens, value.end, "\\");)
            value.end++;
        known = evaluate(program, value.end + 1, item.end, &times) && times.value >= 0 &&
                times.value <= CGRAM_IMAGE_BYTES;
    }
    if (!known || !evaluate(program, value.at, value.end, &row)) {
        array_add_unknown(program, array, token_text(tokens, item.at).text);
        return;
    }
    while (times.value-- > 0)
        array_add(program, array, row);
}

static bool take_lcdout_items(struct program *program, struct run *run, size_t word, size_t end)
{
    const struct tokens *tokens = &program->tokens;

    for (struct range item = {word + 1, word}; item.at < end; item.at = item.end + 1) {
        struct number number;

        item.end = token_item_end(tokens, item.at, end);
        if (evaluate(program, item.at, item.end, &number) && number.value == PICBASIC_INSTRUCTION) {
            item = (struct range){item.end + 1, token_item_end(tokens, item.end + 1, end)};
            number.value = evaluate(program, item.at, item.end, &number) ? number.value : 0;
            if (run_is_at(run, number.value))
                continue;
            if (!run_end(program, run))
                return false;
            *run = run_begin(program, word, number.value);
        } else if (token_kind(tokens, item.at) == TOKEN_STRING) {
            if (!run_end(program, run))
                return false;
        } else if (run->slot != CGRAM_NO_SLOT) {
            add_lcdout_item(program, &run->array, item);
        }
    }
    return true;
}

/* PICBASIC's "LCDOUT $FE, $48, 4, 14, ...". The next statement goes on where this one stopped. */
static bool take_lcdouts(struct program *program, size_t *at)
{
    const struct tokens *tokens = &program->tokens;
    struct run run = {.slot = CGRAM_NO_SLOT};

    do {
        size_t word = *at, end = word + 1;

        while (!token_starts_line(tokens, end) && !token_is(tokens, end, ":"))
            end++;
        if (token_among(tokens, word, PICBASIC_WORDS) &&
            !take_lcdout_items(program, &run, word, end))
            return false;
        *at = end + token_is(tokens, end, ":");
    } while (token_among(tokens, *at, PICBASIC_WORDS " " PAUSE_WORDS));
    return run_end(program, &run);
}

bool sent_rows_gather(struct program *program)
{
    const struct tokens *tokens = &program->tokens;
    bool ok = true;

    for (size_t at = 1; ok && at < tokens->count;) {
        if (token_kind(tokens, at) != TOKEN_WORD)
            at = token_skip_numbers(tokens, at);
        else if (tokens->syntax == SYNTAX_BASIC && token_among(tokens, at, PICBASIC_WORDS))
            ok = take_lcdouts(program, &at);
        else
            ok = take_writes(program, &at);
    }
    return ok;
}
