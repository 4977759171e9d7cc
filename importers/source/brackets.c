#include "importers/source/brackets.h"
#include "importers/source/array.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"
#include "importers/source/loaders.h"

#define LIST_MAKERS "bytearrayof ubytearrayof intarrayof arrayof listof array of aslist list char"
#define ROW_KEYS                                                                                   \
    "data rows bitmap pattern bytes pixels dots glyph map lines bits value values charmap"
/* A shorter list is not worth a message. */
#define SHORTEST_LIST 4

/* What the declaration, table or call around a list says about it. */
struct context {
    struct declaration declared;
    size_t table;
    int slot;
    uint32_t index; /* in its table, where that is written out */
    size_t key;     /* the token that may be its character */
    bool has_index, loaded, is_macro;
};

static bool walk(struct program *program, size_t at, size_t end, const struct context *outer);

static bool keep(struct program *program, struct array *array, const struct context *context)
{
    array->name = context->declared.name;
    array->declared = context->declared.length;
    array->wide_type = context->declared.wide_type;
    array->table = (uint32_t)context->table;
    array->loaded = context->loaded;
    array->index = context->index;
    array->key = (uint32_t)context->key;
    array->is_macro = context->is_macro;
    array->has_index = context->has_index;
    array->slots[0] = (int8_t)context->slot;
    return array_keep(program, array);
}

static bool follows_a_name(const struct tokens *tokens, size_t open)
{
    return !token_starts_line(tokens, open) &&
           (token_kind(tokens, open - 1) == TOKEN_CLOSE ||
            (token_kind(tokens, open - 1) == TOKEN_WORD &&
             !token_among(tokens, open - 1, "return in yield and or else " LIST_MAKERS)));
}

/* "(4) * 8", "table[4] * 8" and "[4] = ..." are not lists, but "[4] * 8" is one. */
static bool is_arithmetic(const struct tokens *tokens, size_t open)
{
    size_t close = token_close(tokens, open);

    return token_item_end(tokens, open + 1, close) == close &&
           (token_is(tokens, open, "(") ||
            (token_is(tokens, open, "[") &&
             (follows_a_name(tokens, open) || token_is(tokens, close + 1, "="))));
}

static bool take_string(struct program *program, size_t *at, const struct context *context)
{
    struct array array = array_begin(program, *at);
    uint32_t printable = 0;

    *at = array_add_value(program, &array, *at);
    for (size_t i = array.first; i < program->rows.size; i++)
        printable += (uint8_t)program->rows.data[i] > CGRAM_ROW_MASK;
    /* Text that shows custom characters has their codes among its letters. */
    if (array.hex && array.count >= 7 &&
        (context->loaded || (!printable && context->declared.name.size) ||
         (!printable && program->tokens.count == 3)))
        return keep(program, &array, context);
    array_drop(program, &array);
    return true;
}

/* A number or a string that stands alone from `at` to `end`: 0x416, 'Ж' or L'Ж'. Otherwise 0. */
static size_t lone_literal(const struct tokens *tokens, size_t at, size_t end)
{
    at += end == at + 2 && token_among(tokens, at, "l");
    return end == at + 1 && (token_kind(tokens, at) == TOKEN_NUMBER ||
                             token_kind(tokens, at) == TOKEN_STRING)
               ? at
               : 0;
}

/* True for a number too large to be a width or a slot, and for a short string outside ASCII. */
static bool may_be_character(const struct program *program, size_t literal)
{
    struct span text = token_text(&program->tokens, literal);
    struct number number;

    if (token_kind(&program->tokens, literal) == TOKEN_NUMBER)
        return evaluate(program, literal, literal + 1, &number) && number.value >= 0xa0;
    if (!literal)
        return false;
    text = literal_inside(text);
    return text.size > 1 && text.size <= 10 &&
           ((uint8_t)*text.text >= 0x80 || (uint8_t)text.text[1] >= 0x80 ||
            (*text.text == '\\' && (text.text[1] | 0x20) == 'u'));
}

/* The item of a record that may be its character: {0x416, {...}}, {{...}, 'Ж'}, {.code = 1046,
 * ...}.
 */
static size_t find_key(const struct program *program, size_t open)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open), key = 0, items = 0, lists = 0;

    for (size_t at = open + 1, end; at < close; at = end + 1) {
        size_t member = at + token_is(tokens, at, ".");

        if (++items > 6)
            return 0;
        end = token_item_end(tokens, at, close);
        if (token_is(tokens, member + 1, ":") || token_is(tokens, member + 1, "="))
            at = member + 2;
        lists += token_kind(tokens, end - 1) == TOKEN_CLOSE;
        if (!key && may_be_character(program, lone_literal(tokens, at, end)))
            key = end - 1;
    }
    return lists == 1 ? key : 0;
}

/* Where the rows start in {0x416, 31, 17, ...} or {L'Ж', 31, 17, ...}. Otherwise 0. */
static size_t find_rows_after_key(const struct program *program, size_t open)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open), items = 0;
    struct number code = {0};

    if (close > open + 32)
        return 0;

    size_t comma = token_item_end(tokens, open + 1, close),
           key = lone_literal(tokens, open + 1, comma);

    for (size_t at = comma + 1; at < close; at = token_item_end(tokens, at, close) + 1) {
        struct number row;

        if (!evaluate(program, at, token_item_end(tokens, at, close), &row) ||
            row.value > CGRAM_ROW_MASK)
            return 0;
        items++;
    }
    return items == ROWS_IN_SLOT && may_be_character(program, key) &&
                   (!evaluate(program, key, key + 1, &code) ||
                    (code.radix == 16 && code.value > UINT8_MAX))
               ? comma + 1
               : 0;
}

/* A record may name itself: {"heart", {...}} or {"name": "heart", "slot": 1, "rows": [...]}. */
static size_t read_record(const struct program *program, size_t open, struct context *context)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open), first = open + 1;
    size_t rows = find_rows_after_key(program, open);
    size_t character = rows ? rows - 2 : find_key(program, open);
    struct number number;

    context->key = character ? character : context->key;
    if (token_kind(tokens, first) == TOKEN_STRING && token_kind(tokens, first + 1) == TOKEN_COMMA &&
        token_kind(tokens, first + 2) != TOKEN_STRING && !token_is(tokens, open, "(") &&
        !evaluate(program, first, first + 1, &number)) {
        context->declared.name = literal_inside(token_text(tokens, first));
        return first + 2;
    }
    if (rows)
        return rows;
    for (size_t at = first, items = 0; at < close && items < 8; items++) {
        size_t end = token_item_end(tokens, at, close), key = at + token_is(tokens, at, ".");
        struct span word = token_text(tokens, key);

        word = token_kind(tokens, key) == TOKEN_STRING ? literal_inside(word) : word;
        if (token_is(tokens, key + 1, ":") || token_is(tokens, key + 1, "=")) {
            if (span_among(word, "name") && token_kind(tokens, key + 2) == TOKEN_STRING)
                context->declared.name = literal_inside(token_text(tokens, key + 2));
            if (span_among(word, "slot position location") &&
                evaluate(program, key + 2, end, &number) && number.value >= 0 &&
                number.value < CGRAM_MAX_SLOTS)
                context->slot = (int)number.value;
        }
        at = end + 1;
    }
    return first;
}

/* Whether the items are all plain values, as opposed to lists, text, keys or statements. */
static bool is_plain(const struct tokens *tokens, size_t at, size_t end)
{
    for (; at < end; at = token_after(tokens, at))
        if (token_kind(tokens, at) == TOKEN_STRING || token_is(tokens, at, "{") ||
            token_is(tokens, at, ":") || token_is(tokens, at, "=") ||
            (token_kind(tokens, at) == TOKEN_OPEN && token_kind(tokens, at - 1) == TOKEN_COMMA &&
             token_item_end(tokens, at + 1, token_close(tokens, at)) < token_close(tokens, at)))
            return false;
    return true;
}

static bool is_worth_keeping(const struct array *array, const struct context *context)
{
    uint32_t length = context->declared.length;

    return array->count >= SHORTEST_LIST || (context->declared.name.size && !array->unknown &&
                                             (length == 7 || length == 8 || length == 11));
}

/* Where a call's rows start, if they are its arguments: the last 8, or 7 after a slot that is
 * written another way. Otherwise 0. */
static size_t find_row_arguments(const struct program *program, size_t open)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open), starts[12], count = 0;
    struct number first, second;

    for (size_t at = open + 1; at < close; at = token_item_end(tokens, at, close) + 1) {
        if (count == sizeof starts / sizeof starts[0])
            return starts[1];
        starts[count++] = at;
    }
    if (count == 8 && evaluate(program, starts[0], starts[1] - 1, &first) &&
        evaluate(program, starts[1], starts[2] - 1, &second) && first.radix != second.radix &&
        first.value < CGRAM_MAX_SLOTS && first.radix == 10)
        return starts[1];
    return count < 8 ? 0 : count == 12 ? starts[1] : starts[count - 8];
}

static bool walk_call(struct program *program, size_t open, const struct context *outer)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open);
    struct context inner = *outer;

    if (is_loader(program, open - 1)) {
        struct array array = array_begin(program, open);
        size_t rows = find_row_arguments(program, open);

        inner.loaded = true;
        if (rows != open + 1)
            inner = (struct context){.slot = loader_slot(program, open), .loaded = true};
        if (rows)
            array_add_items(program, &array, rows, close);
        if (rows && array.unknown < array.count / 2)
            return keep(program, &array, &inner);
        array_drop(program, &array);
    }
    return walk(program, open + 1, close, &inner);
}

/* The next #if, #else or #endif. No comma need come before it. */
static size_t branch_end(const struct tokens *tokens, size_t at, size_t close)
{
    while (at < close && token_kind(tokens, at) != TOKEN_BRANCH)
        at = token_after(tokens, at);
    return at < close ? at : close;
}

/* Whether each stretch between an #if, #else or #endif in the list holds whole glyphs. */
static bool branches_are_glyphs(struct program *program, size_t open)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open);
    bool whole = tokens->has_branch && branch_end(tokens, open + 1, close) < close, any = false;

    for (size_t at = open + 1, end; whole && at < close; at = end + 1) {
        struct array array = array_begin(program, at);

        end = branch_end(tokens, at, close);
        array_add_items(program, &array, at, end);
        array_drop(program, &array);
        whole = !array.unknown && array.count % 8 == 0;
        any |= array.count > 0;
    }
    return whole && any;
}

static bool take_branches(struct program *program, size_t open, const struct context *context)
{
    size_t close = token_close(&program->tokens, open);

    for (size_t at = open + 1, end; at < close; at = end + 1) {
        struct array array = array_begin(program, at);

        end = branch_end(&program->tokens, at, close);
        array_add_items(program, &array, at, end);
        if (array.count && !keep(program, &array, context))
            return false;
    }
    return true;
}

static bool take_group(struct program *program, size_t *at, const struct context *outer)
{
    const struct tokens *tokens = &program->tokens;
    size_t open = *at, close = token_close(tokens, open), kept = program->array_count;
    struct context inner = *outer;

    *at = token_after(tokens, open);
    if (token_is(tokens, open, "{") && token_statement_end(tokens, open + 1, close) < close)
        return walk(program, open + 1, close, &(struct context){.slot = CGRAM_NO_SLOT});
    if (token_among(tokens, open + 1, TYPE_WORDS) && token_kind(tokens, open + 2) == TOKEN_STOP)
        return true; /* Rust's type [u8; 8] */
    if (token_is(tokens, open, "(") && follows_a_name(tokens, open))
        return walk_call(program, open, outer);
    if (is_arithmetic(tokens, open))
        return walk(program, open + 1, close, outer);
    if (branches_are_glyphs(program, open))
        return take_branches(program, open, outer);

    size_t first = read_record(program, open, &inner), after = *at;
    struct array array = array_begin(program, open);

    if (first == open + 1)
        after = array_add_value(program, &array, open);
    else
        array_add_items(program, &array, first, close);
    if (!array.unknown && is_worth_keeping(&array, &inner) &&
        (array.count || token_is(tokens, open, "{")) &&
        (array.count >= SHORTEST_LIST || !token_is(tokens, open, "["))) {
        *at = after;
        return keep(program, &array, &inner);
    }
    array_drop(program, &array);
    inner.has_index = false;
    if (!inner.table && (inner.declared.name.size || !token_is(tokens, open, "{")))
        inner.table = open;
    if (!walk(program, first, close, &inner))
        return false;
    if (program->array_count > kept || !is_worth_keeping(&array, &inner) ||
        !(inner.declared.name.size || inner.loaded || array.unknown < array.count / 2) ||
        (array.unknown > array.count / 2 && !is_plain(tokens, first, close)))
        return true;
    inner.table = outer->table;
    array = array_begin(program, open);
    array_add_items(program, &array, first, close);
    return keep(program, &array, &inner);
}

static bool starts_statement(const struct tokens *tokens, size_t at)
{
    enum token_kind kind = token_kind(tokens, at), before = token_kind(tokens, at - 1);

    if (kind == TOKEN_DEFINE || before == TOKEN_COMMA || before == TOKEN_STOP)
        return true;
    if (!token_starts_line(tokens, at) || kind == TOKEN_OPEN || token_is(tokens, at, "=") ||
        token_among(tokens, at, "progmem"))
        return false;
    return before != TOKEN_SIGN || (token_is(tokens, at - 1, ":") && kind == TOKEN_WORD);
}

/* C++ needs no "=" in "byte heart[8] {...}". */
static bool is_initialiser(const struct tokens *tokens, size_t start, size_t at)
{
    return token_is(tokens, at, "{") && at > start + 1 &&
           (token_kind(tokens, at - 1) == TOKEN_WORD || token_is(tokens, at - 1, "]")) &&
           !token_among(tokens, at - 1, "return else do byte") &&
           !token_among(tokens, start + 1, "enum class mod") &&
           !token_among(tokens, start,
                        "enum import class struct namespace mod object impl func fn");
}

/* A constructor's ": heart{...}, bell{...}" */
static bool is_member_initialiser(const struct tokens *tokens, size_t at)
{
    return tokens->syntax <= SYNTAX_C && token_is(tokens, at, "{") &&
           token_kind(tokens, at - 1) == TOKEN_WORD &&
           (token_is(tokens, at - 2, ":") || token_is(tokens, at - 2, ","));
}

static void rename_to(struct context *context, struct declaration declared,
                      const struct context *outer)
{
    if (declared.name.size && !(outer->declared.name.size && span_among(declared.name, ROW_KEYS)))
        context->declared = declared;
}

/* "[2] = {...}" or "2: [...]" */
static void read_index(const struct program *program, size_t start, size_t end,
                       struct context *context)
{
    size_t bracket = token_is(&program->tokens, start, "[");
    struct number number;

    context->has_index = end == start + 1 + 2 * bracket &&
                         token_kind(&program->tokens, start + bracket) == TOKEN_NUMBER &&
                         evaluate(program, start + bracket, end - bracket, &number) &&
                         number.value <= UINT16_MAX;
    context->index = context->has_index ? (uint32_t)number.value : 0;

    /* "'Ж': ...", "[0x416] = ..." or "letters['Ж'] = ..." */
    size_t key = token_is(&program->tokens, end - 1, "]")
                     ? (token_is(&program->tokens, end - 3, "[") ? end - 2 : 0)
                     : lone_literal(&program->tokens, start, end);

    if (key && (token_kind(&program->tokens, key) == TOKEN_STRING || key <= start + 1) &&
        lone_literal(&program->tokens, key, key + 1) && may_be_character(program, key))
        context->key = key;
}

/* Rows with no bracket around them: "#define HEART 0, 10, 31, ...", or a tuple in Python. */
static bool take_line(struct program *program, size_t at, const struct context *context)
{
    struct array array = array_begin(program, at);

    array_add_items(program, &array, at, token_line_end(&program->tokens, at));
    if (array.count >= 7 && !array.unknown)
        return keep(program, &array, context);
    array_drop(program, &array);
    return true;
}

static bool walk(struct program *program, size_t at, size_t end, const struct context *outer)
{
    const struct tokens *tokens = &program->tokens;
    struct context context = *outer;
    size_t start = at;
    bool typed = false, assigned = false, ok = true;

    while (ok && at < end) {
        enum token_kind kind = token_kind(tokens, at);

        if (starts_statement(tokens, at)) {
            context = *outer;
            start = at;
            typed = assigned = false;
        }
        if (!assigned && !typed && !outer->declared.name.size && is_initialiser(tokens, start, at))
            rename_to(&context, declaration_read(program, start, at), outer);
        else if (!outer->declared.name.size && is_member_initialiser(tokens, at))
            context.declared = (struct declaration){.name = token_text(tokens, at - 1)};
        if (kind == TOKEN_OPEN) {
            ok = take_group(program, &at, &context);
            if (token_is(tokens, at - 1, "}") && !token_is(tokens, at, "{")) {
                context = *outer;
                start = at;
                typed = assigned = false;
            }
        } else if (kind == TOKEN_STRING) {
            ok = take_string(program, &at, &context);
        } else if (kind == TOKEN_DEFINE) {
            context.declared = (struct declaration){.name = token_text(tokens, ++at)};
            context.is_macro = true;
            ok = take_line(program, at + 1, &context);
            assigned = true;
        } else if (token_is(tokens, at, ":") && !assigned) {
            typed = outer->declared.name.size ||
                    !token_among(tokens, start,
                                 "case default public private protected if elif "
                                 "else for while try def class") ||
                    token_among(tokens, start + 1, "val var static readonly const");
            if (typed)
                rename_to(&context, declaration_read(program, start, at), outer);
            read_index(program, start, at, &context);
            start = ++at;
        } else if (token_is(tokens, at, "=") || token_is(tokens, at, ":=") ||
                   token_is(tokens, at, "=>")) {
            if (!typed && !assigned) {
                rename_to(&context, declaration_read(program, start, at), outer);
                read_index(program, start, at, &context);
            }
            if (!assigned && token_starts_line(tokens, start) &&
                token_kind(tokens, at + 2) == TOKEN_COMMA)
                ok = take_line(program, at + 1, &context);
            assigned = true;
            at++;
        } else {
            at++;
        }
    }
    return ok;
}

bool brackets_gather(struct program *program)
{
    return walk(program, 1, program->tokens.count, &(struct context){.slot = CGRAM_NO_SLOT});
}
