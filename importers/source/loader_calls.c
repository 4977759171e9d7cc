#include "importers/source/loader_calls.h"
#include "importers/source/addresses.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"
#include "importers/source/loaders.h"
#include "importers/source/loop.h"
#include "importers/source/pinning.h"

#define LONGEST_LOOP_BODY 48

/* The latest copy of an array into a buffer: "memcpy_P(buffer, heart, 8)" or "for i, buffer in
 * enumerate(icons)". */
struct copy {
    struct span buffer;
    struct range source, index;
};

/* A loader's call, with what came before it. */
struct call {
    size_t word;
    struct range slot;
    bool proves; /* it is surely a loader, so its argument is a glyph */
    struct copy copy;
    size_t loop; /* the last one that began, or 0 */
};

static bool steps_by(const struct program *program, struct range range, struct span variable,
                     int64_t step, int64_t *first)
{
    struct number zero, one;

    if (!evaluate_with(program, range.at, range.end, &(struct binding){variable, {0, 10}}, 1,
                       &zero) ||
        !evaluate_with(program, range.at, range.end, &(struct binding){variable, {1, 10}}, 1, &one))
        return false;
    *first = zero.value / step;
    return one.value - zero.value == step && zero.value % step == 0;
}

/* `step` is what the index grows by from one glyph to the next. */
static struct load read_load(const struct program *program, const struct call *call,
                             struct range index, int64_t step)
{
    const struct tokens *tokens = &program->tokens;
    struct range slot = call->slot;
    struct number at = {0}, into;
    struct load load = {.proves = call->proves};

    if ((index.at == index.end || evaluate(program, index.at, index.end, &at)) &&
        evaluate(program, slot.at, slot.end, &into))
        return (struct load){at.value / step, loader_slot_of(into.value), at.value % step == 0,
                             call->proves};
    for (size_t word = slot.at; word < slot.end && word < slot.at + 8; word++) {
        if (!steps_by(program, slot, token_text(tokens, word), 1, &load.slot) ||
            !steps_by(program, index, token_text(tokens, word), step, &load.glyph))
            continue;
        /* The counter may start anywhere, so the load is taken from slot 0 on. */
        load.glyph -= load.slot;
        load.slot = 0;
        load.count = CGRAM_MAX_SLOTS;
        break;
    }
    return load;
}

/* Loads what the word names, with the index that follows it, or else the one given. False if it
 * names no array. */
static bool load_word(const struct program *program, const struct call *call, size_t word,
                      size_t end, struct range index)
{
    const struct tokens *tokens = &program->tokens;
    const struct symbol *symbol = symbol_find(&program->symbols, token_text(tokens, word));
    struct array *array = array_named(program, word);

    if (token_is(tokens, word + 1, "["))
        index = (struct range){word + 2, token_close(tokens, word + 1)};
    else if (token_is(tokens, word + 1, "+"))
        index = (struct range){word + 2, end};
    if (symbol && symbol->table) {
        pin_listed(program, symbol->table, read_load(program, call, index, 1));
        return true;
    }
    if (!array)
        return false;

    struct load load = read_load(program, call, index, array->in_table ? 1 : ROWS_IN_SLOT);

    if (token_is(tokens, word + 1, "[") && token_is(tokens, index.end + 1, "[") &&
        !token_is(tokens, index.end + 2, "0"))
        load.count = 0;
    /* A loader that takes a whole table, and nothing else, fills the slots in order. */
    if (array->in_table && is_loader(program, word - 2) && token_is(tokens, word + 1, ")"))
        load = (struct load){.count = CGRAM_MAX_SLOTS, .proves = true};
    pin_array(program, array, load);
    return true;
}

static bool load_copy(const struct program *program, const struct call *call)
{
    struct range source = call->copy.source, index = call->copy.index;

    if (!tokens_are_near(&program->tokens, source.at, source.end))
        return false;
    if (index.at && token_kind(&program->tokens, source.at) == TOKEN_OPEN) {
        pin_listed(program, source.at, read_load(program, call, index, 1));
        return true;
    }
    for (size_t at = source.at; at < source.end && at < source.at + 16; at++)
        if (token_kind(&program->tokens, at) == TOKEN_WORD &&
            load_word(program, call, at, source.end, index))
            return true;
    return false;
}

static bool load_argument(const struct program *program, struct call call, struct range range)
{
    const struct tokens *tokens = &program->tokens;

    if (range.at == call.slot.at)
        call.slot = (struct range){0};
    for (size_t at = range.at; at < range.end && at < range.at + 16; at++) {
        if (token_kind(tokens, at) != TOKEN_WORD)
            continue;
        if (span_equal(token_text(tokens, at), call.copy.buffer))
            return load_copy(program, &call);
        /* icons["heart"] */
        if (token_is(tokens, at + 1, "[") && token_kind(tokens, at + 2) == TOKEN_STRING) {
            struct array *array = array_find(program, literal_inside(token_text(tokens, at + 2)));

            if (array) {
                pin_array(program, array, read_load(program, &call, (struct range){0}, 1));
                return true;
            }
        }
        if (load_word(program, &call, at, range.end, (struct range){0}))
            return true;
    }
    return false;
}

/* The highest slot that the call asks for, in the last turn of a loop around it if need be. */
static bool find_highest_slot(const struct program *program, const struct call *call,
                              struct number *slot)
{
    if (evaluate(program, call->slot.at, call->slot.end, slot))
        return true;
    if (!call->loop || call->word > call->loop + LONGEST_LOOP_BODY)
        return false;

    struct loop loop = loop_read(program, call->loop);
    struct binding last = {loop.counter, {loop.first + loop.count - 1, 10}};

    return loop.count && evaluate_with(program, call->slot.at, call->slot.end, &last, 1, slot);
}

static void warn_of_missing_slot(const struct program *program, const struct call *call)
{
    struct number slot;

    if (program->job->losses > MESSAGES_OF_A_KIND || !find_highest_slot(program, call, &slot) ||
        slot.value < CGRAM_MAX_SLOTS || instruction_slot(slot.value) != CGRAM_NO_SLOT)
        return;
    import_report_loss(
        program->job, CGRAM_WARNING,
        import_place_at(program->job, token_text(&program->tokens, call->slot.at).text),
        "there is no slot %lld: the slots are 0 to 7, so this wraps round and overwrites "
        "slot %d; load at most 8 glyphs at a time",
        (long long)slot.value, (int)(slot.value % CGRAM_MAX_SLOTS));
}

/* Once for each name. */
static void warn_of_missing_rows(struct program *program, size_t word)
{
    struct span name = token_text(&program->tokens, word);
    struct symbol *symbol = symbol_enter(&program->symbols, name);

    if (!symbol || symbol->reported || program->job->losses > MESSAGES_OF_A_KIND)
        return;
    symbol->reported = true;
    import_report_loss(program->job, CGRAM_WARNING, import_place_at(program->job, name.text),
                       "\"%.*s\" is loaded here, but its rows are not written out in this file",
                       (int)name.size, name.text);
}

/* "createChar(1, {4, 14, ...})" or "createChar(1, 4, 14, ...)" */
static bool has_own_rows(const struct tokens *tokens, size_t open)
{
    size_t close = token_close(tokens, open), commas = 0;

    for (size_t at = open; at < close && at < open + 64; at++)
        commas += token_kind(tokens, at) == TOKEN_COMMA;
    return commas >= 7;
}

static void follow_call(struct program *program, struct call call)
{
    const struct tokens *tokens = &program->tokens;
    struct range last = {0};
    bool found = false;

    call.slot = loader_slot_argument(program, call.word + 1);
    for (unsigned number = 1; number <= 4 && !found; number++) {
        struct range range = call_argument(tokens, call.word + 1, number);

        last = range.at < range.end ? range : last;
        found = load_argument(program, call, range);
    }
    if (!call.proves)
        return;
    if (found || has_own_rows(tokens, call.word + 1))
        warn_of_missing_slot(program, &call);
    else if (last.end == last.at + 1 && token_kind(tokens, last.at) == TOKEN_WORD &&
             last.at != call.slot.at && loader_slot(program, call.word + 1) != CGRAM_NO_SLOT)
        warn_of_missing_rows(program, last.at);
}

/* A name may be declared anew in each function, so each declaration counts from where it stands. */
static void enter_array(struct program *program, size_t index, bool replaces)
{
    const struct array *array = &program->arrays[index];
    struct symbol *symbol = array->member ? NULL : symbol_enter(&program->symbols, array->name);

    if (symbol && (replaces || !symbol->array))
        symbol->array = (uint32_t)index + 1;
}

static void enter_name_tables(struct program *program)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t at = 3; at < tokens->count; at = token_skip_numbers(tokens, at)) {
        if (token_kind(tokens, at) != TOKEN_OPEN || !token_is(tokens, at - 1, "=") ||
            token_close(tokens, at) > at + 1024)
            continue;

        struct range first = call_argument(tokens, at, 1);
        size_t start = at - 1;

        if (first.end == token_close(tokens, at) || !array_named(program, first.end - 1))
            continue;
        while (!token_starts_line(tokens, start) && start + 24 > at &&
               token_kind(tokens, start - 1) != TOKEN_STOP && !token_is(tokens, start - 1, "{"))
            start--;

        struct symbol *symbol =
            symbol_enter(&program->symbols, declaration_read(program, start, at - 1).name);

        if (symbol)
            symbol->table = (uint32_t)at;
        if (symbol && symbol->array)
            program->arrays[symbol->array - 1].names_arrays = true;
    }
}

void loader_calls_follow(struct program *program)
{
    const struct tokens *tokens = &program->tokens;
    struct call call = {0};
    size_t passed = 0;

    for (size_t i = 0; i < program->array_count; i++)
        enter_array(program, i, false);
    enter_name_tables(program);
    for (size_t at = 1; at < tokens->count; at = token_skip_numbers(tokens, at)) {
        if (token_kind(tokens, at) != TOKEN_WORD)
            continue;
        call.loop = is_loop(tokens, at) ? at : call.loop;
        if (!token_is(tokens, at + 1, "("))
            continue;
        while (passed < program->array_count &&
               program->arrays[passed].start < token_text(tokens, at).text)
            enter_array(program, passed++, true);
        if (token_among(tokens, at, "memcpy memcpy_p")) {
            call.copy = (struct copy){.buffer = token_text(tokens, at + 2),
                                      .source = call_argument(tokens, at + 1, 2)};
        } else if (token_among(tokens, at, "enumerate") && token_among(tokens, at - 5, "for")) {
            struct range source = call_argument(tokens, at + 1, 1);

            if (source.end == token_close(tokens, at + 1))
                call.copy = (struct copy){token_text(tokens, at - 2), source, {at - 4, at - 3}};
        } else if (token_among(tokens, at,
                               "pinmode digitalwrite digitalread analogread pin setup")) {
            struct array *array = array_named(program, at + 2);

            if (array)
                array->defect = "it holds pin numbers";
        } else if (!is_definition(tokens, at)) {
            call.word = at;
            call.proves = is_loader(program, at);
            if (call.proves || may_be_loader(program, at))
                follow_call(program, call);
            addresses_follow_call(program, at);
        }
    }
    if (tokens->syntax == SYNTAX_ASSEMBLER)
        addresses_follow_instructions(program);
    for (size_t i = 1; i < program->array_count; i++)
        if (program->arrays[i].member)
            program->arrays[i].loaded |= program->arrays[i - 1].loaded;
}
