/* Other displays have an instruction 0x40 too. So what is found here gives an array its slots, but
 * does not prove that it holds glyphs. */
#include "importers/source/addresses.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"
#include "importers/source/loaders.h"
#include "importers/source/loop.h"
#include "importers/source/pinning.h"
#include "importers/source/sends.h"

#define OTHER_ROUTINES PAUSE_WORDS " goto gotoxy cursor pos position ddram locate move"
#define MAX_LOOPS 2
/* How far to look, which keeps the search linear. */
#define NEAR_TOKENS 64
#define NEAR_LINES 8

/* Where the next row goes. The address may grow with a counter, as in "0x40 + 8 * i". */
struct address {
    int slot;
    struct span counter;
    struct span routine; /* that sends instructions only, or empty */
};

/* The loops around the statement that sends the rows. */
struct nest {
    struct loop loops[MAX_LOOPS];
    size_t count, end;
};

static bool read_address(const struct program *program, struct range range, struct address *address)
{
    const struct tokens *tokens = &program->tokens;
    int64_t instruction;

    if (instruction_evaluate(program, range, NULL, &instruction))
        return (address->slot = instruction_slot(instruction)) != CGRAM_NO_SLOT;
    for (size_t at = range.at; at < range.end && range.end < range.at + 16; at++) {
        struct binding counter = {token_text(tokens, at), {0, 10}};

        if (token_kind(tokens, at) == TOKEN_WORD &&
            instruction_evaluate(program, range, &counter, &instruction)) {
            address->counter = counter.name;
            return (address->slot = instruction_slot(instruction)) != CGRAM_NO_SLOT;
        }
    }
    return false;
}

static bool read_call(const struct program *program, size_t word, struct address *address)
{
    const struct tokens *tokens = &program->tokens;
    struct span name = token_text(tokens, word);
    struct range first = call_argument(tokens, word + 1, 1);
    bool alone = first.end == token_close(tokens, word + 1);
    struct number number;

    *address = (struct address){.routine = alone ? name : (struct span){0}};
    if (alone && is_loader(program, word) && evaluate(program, first.at, first.end, &number)) {
        const struct symbol *symbol = symbol_find(&program->symbols, name);

        address->slot = symbol && symbol->slot_parameter
                            ? loader_slot_of(number.value)
                            : instruction_slot(number.value | CGRAM_SET_CGRAM_ADDRESS);
        return address->slot != CGRAM_NO_SLOT;
    }
    return (read_address(program, first, address) ||
            read_address(program, call_argument(tokens, word + 1, 2), address)) &&
           !name_has_part(name, OTHER_ROUTINES);
}

/* Passes declarations, assignments and pauses. Returns 0 if anything else comes first. */
static size_t find_loop(const struct tokens *tokens, size_t at)
{
    for (size_t end = at + NEAR_TOKENS; at < end; at = token_after(tokens, at)) {
        if (is_loop(tokens, at))
            return at;
        if (token_kind(tokens, at) == TOKEN_CLOSE || token_kind(tokens, at) == TOKEN_END ||
            token_is(tokens, at, "{") || token_among(tokens, at, "return end def") ||
            (token_kind(tokens, at) == TOKEN_WORD && token_is(tokens, at + 1, "(") &&
             !name_has_part(token_text(tokens, at), PAUSE_WORDS)))
            break;
    }
    return 0;
}

static struct nest read_nest(const struct program *program, size_t at)
{
    const struct tokens *tokens = &program->tokens;
    struct nest nest = {0};

    while (nest.count < MAX_LOOPS && is_loop(tokens, at)) {
        nest.loops[nest.count] = loop_read(program, at);
        at = nest.loops[nest.count++].body;
        if (token_is(tokens, at, "{") && !nest.end)
            nest.end = token_after(tokens, at);
        at += token_is(tokens, at, "{") || token_among(tokens, at, "begin");
    }
    for (size_t limit = at + NEAR_TOKENS; !nest.end;) {
        at = token_after(tokens, at);
        if (at >= limit || token_starts_line(tokens, at) || token_kind(tokens, at) == TOKEN_STOP)
            nest.end = at;
    }
    return nest;
}

/* The index at the first turn of the loops. `moves` tells whether a counter is in it. */
static bool first_index(const struct program *program, struct range index, const struct nest *nest,
                        struct address address, int64_t *first, bool *moves)
{
    struct binding counters[MAX_LOOPS + 1] = {{address.counter, {0, 10}}};
    struct number number = {0};

    for (size_t i = 0; i < nest->count; i++)
        counters[i + 1] = (struct binding){nest->loops[i].counter, {nest->loops[i].first, 10}};
    index.end -= index.at < index.end && token_is(&program->tokens, index.end - 1, "++");
    /* A while loop does not name its counter. */
    if (nest->count == 1 && !nest->loops[0].counter.size && index.end == index.at + 1 &&
        !token_is(&program->tokens, index.end + 1, "["))
        counters[1].name = token_text(&program->tokens, index.at);
    *moves = index.at == index.end || !evaluate(program, index.at, index.end, &number);
    if (index.at < index.end &&
        !evaluate_with(program, index.at, index.end, counters, nest->count + 1, &number))
        return false;
    *first = number.value;
    return true;
}

/* How many turns the loops make in all, or 0 if that is not known. */
static int64_t count_turns(const struct nest *nest, struct address address)
{
    int64_t turns = address.counter.size ? 0 : 1;

    for (size_t i = 0; i < nest->count; i++)
        turns *= nest->loops[i].count;
    return turns;
}

static bool mentions(const struct tokens *tokens, struct range range, struct span word)
{
    for (size_t at = range.at; at < range.end && at < range.at + NEAR_TOKENS; at++)
        if (span_equal(token_text(tokens, at), word))
            return true;
    return false;
}

/* Returns how many whole slots the loops fill, or 0 if that is not known. */
static int64_t load_in_loops(const struct program *program, size_t word, const struct nest *nest,
                             struct address address)
{
    const struct tokens *tokens = &program->tokens;
    const struct symbol *symbol = symbol_find(&program->symbols, token_text(tokens, word));
    struct array *array = array_named(program, word);
    bool is_table = symbol->table || array->in_table, moves;
    struct range index = {0};
    int64_t first, turns = count_turns(nest, address);

    if (token_is(tokens, word + 1, "[")) {
        index = (struct range){word + 2, token_close(tokens, word + 1)};
    } else if (token_is(tokens, word + 1, "+")) {
        for (index = (struct range){word + 2, word + 2};
             index.end < word + 16 && token_kind(tokens, index.end) != TOKEN_CLOSE;)
            index.end = token_after(tokens, index.end);
    }
    if ((address.counter.size && !mentions(tokens, index, address.counter)) ||
        !first_index(program, index, nest, address, &first, &moves) ||
        (!is_table && (!moves || first % ROWS_IN_SLOT)))
        return 0;

    struct load load = {
        .glyph = is_table ? first : first / ROWS_IN_SLOT,
        .slot = address.slot,
        .count = !moves  ? 1
                 : turns ? (turns + ROWS_IN_SLOT - 1) / ROWS_IN_SLOT
                         : CGRAM_MAX_SLOTS,
    };

    /* One loop over a table may hand each member to a function. */
    if (is_table && moves && turns && !token_is(tokens, index.end + 1, "["))
        load.count = turns;
    if (symbol->table)
        pin_listed(program, symbol->table, load);
    else
        pin_array(program, array, load);
    if (!turns && !is_table && !first && !address.counter.size)
        turns = array->count;
    return turns % ROWS_IN_SLOT || (is_table && moves && load.count == turns)
               ? 0
               : turns / ROWS_IN_SLOT;
}

static size_t find_sent_array(const struct program *program, struct range range)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t at = range.at; at < range.end && at < range.at + NEAR_TOKENS; at++) {
        const struct symbol *symbol = token_kind(tokens, at) == TOKEN_WORD
                                          ? symbol_find(&program->symbols, token_text(tokens, at))
                                          : NULL;

        if (token_among(tokens, at, "sizeof len"))
            at = token_after(tokens, at + 1) - 1;
        else if (symbol && (symbol->array || symbol->table) &&
                 !token_among(tokens, at + 2, "length len size"))
            return at;
    }
    return 0;
}

void addresses_follow_call(const struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    struct address address;
    size_t at = token_after(tokens, word + 1);

    if (at > word + NEAR_TOKENS || !read_call(program, word, &address))
        return;
    at += token_kind(tokens, at) == TOKEN_STOP;
    /* An address with a counter is inside the loop already. */
    if (!address.counter.size || find_loop(tokens, at))
        at = find_loop(tokens, at);
    /* The display moves its address on, so a second loop goes on where the first one stopped. */
    while (address.slot < CGRAM_MAX_SLOTS && at) {
        struct nest nest = read_nest(program, at);
        struct range loops = {at, nest.end};
        size_t sent = find_sent_array(program, loops);

        /* If one routine sends both the 0x40 and the rows, it is I2C's control byte for data. */
        if (!sent || (address.routine.size && mentions(tokens, loops, address.routine)))
            return;

        int64_t filled = load_in_loops(program, sent, &nest, address);

        if (filled < 1 || filled >= CGRAM_MAX_SLOTS)
            return;
        address.slot += (int)filled;
        at = find_loop(tokens, nest.end);
    }
}

/* The array that an instruction has for an operand, as in "lda table,x" or "mov dptr, #table". */
static struct array *find_operand(const struct program *program, size_t line)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t at = line + 1; at < line + 16 && !token_starts_line(tokens, at); at++)
        if (array_named(program, at))
            return token_is(tokens, at + 1, "+") ? NULL : array_named(program, at);
    return NULL;
}

static struct array *find_sent_table(const struct program *program, size_t line)
{
    const struct tokens *tokens = &program->tokens;
    struct array *array = NULL;
    struct send send;

    for (int i = 0; i < NEAR_LINES && !array && token_kind(tokens, line) != TOKEN_END; i++) {
        array = find_operand(program, line);
        if (!array &&
            (token_among(tokens, line, "ret rts return") ||
             (send_read(program, line, false, &send) && !name_has_part(send.routine, PAUSE_WORDS))))
            break;
        line = token_next_line(tokens, line);
    }
    return array;
}

void addresses_follow_instructions(const struct program *program)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t line = 1, before = 0; token_kind(tokens, line) != TOKEN_END;
         before = line, line = token_next_line(tokens, line)) {
        struct send send;
        size_t after = send_read(program, line, false, &send);

        if (!after || !send.known || instruction_slot(send.byte.value) == CGRAM_NO_SLOT ||
            name_has_part(send.routine, OTHER_ROUTINES))
            continue;

        /* The pointer to the table may be set first. */
        struct array *array = before ? find_operand(program, before) : NULL;

        array = array ? array : find_sent_table(program, after);
        if (array)
            pin_array(
                program, array,
                (struct load){.slot = instruction_slot(send.byte.value), .count = CGRAM_MAX_SLOTS});
    }
}
