/* Constant expressions, with C's precedence. Whatever is not understood fails: nothing is guessed.
 */
#include "importers/source/expression.h"

#include <string.h>

#define MAX_STEPS 256
#define MAX_PARAMETERS 8

struct reader {
    const struct program *program;
    size_t at, end;
    const struct binding *bindings;
    size_t binding_count;
    unsigned *steps; /* bounds both the time and the depth, as macros may call themselves */
};

static bool read_binary(struct reader *reader, int lowest, struct number *number);

static bool read_range(const struct reader *outer, size_t at, size_t end, struct number *number)
{
    struct reader inner = *outer;

    inner.at = at;
    inner.end = end;
    return read_binary(&inner, 1, number) && inner.at == end;
}

static bool is_cast(const struct tokens *tokens, size_t open)
{
    size_t at = open + 1;

    while (token_among(tokens, at, TYPE_WORDS))
        at++;
    return at > open + 1 && at == token_close(tokens, open);
}

static bool read_macro(const struct reader *reader, size_t parameters, size_t open,
                       struct number *number)
{
    const struct tokens *tokens = &reader->program->tokens;
    struct binding bindings[MAX_PARAMETERS];
    struct reader body = *reader;
    size_t close = token_close(tokens, open), at = open + 1, end;
    size_t first = token_after(tokens, parameters);

    body.bindings = bindings;
    body.binding_count = 0;
    for (size_t name = parameters + 1; name < token_close(tokens, parameters); name += 2) {
        struct binding *binding = &bindings[body.binding_count];

        end = token_item_end(tokens, at, close);
        if (body.binding_count == MAX_PARAMETERS || !read_range(reader, at, end, &binding->number))
            return false;
        /* A macro pastes text, so "a | b" as an argument need not act as one value. */
        if (token_after(tokens, at) != end)
            return false;
        binding->name = token_text(tokens, name);
        body.binding_count++;
        at = end + 1;
    }
    body.at = first;
    body.end = tokens->count - 1;
    if (at < close || !read_binary(&body, 1, number))
        return false;
    number->radix = 2;
    return token_kind(tokens, body.at) == TOKEN_STOP || body.at == body.end;
}

static bool read_call(struct reader *reader, size_t word, size_t open, struct number *number)
{
    const struct tokens *tokens = &reader->program->tokens;
    const struct symbol *symbol = symbol_find(&reader->program->symbols, token_text(tokens, word));
    size_t close = token_close(tokens, open);

    reader->at = token_after(tokens, open);
    if (symbol && symbol->meaning == MEANS_MACRO)
        return read_macro(reader, symbol->parameters, open, number);
    if (token_among(tokens, word, TYPE_WORDS " static_cast chr"))
        return read_range(reader, open + 1, close, number);
    if (!token_among(tokens, word, "_bv bit") || !read_range(reader, open + 1, close, number) ||
        number->value < 0 || number->value > 31)
        return false;
    *number = (struct number){(int64_t)1 << number->value, 2};
    return true;
}

static bool read_name(struct reader *reader, struct number *number)
{
    const struct tokens *tokens = &reader->program->tokens;
    size_t word = reader->at;

    while (word + 2 < reader->end && token_kind(tokens, word + 2) == TOKEN_WORD &&
           (token_is(tokens, word + 1, "::") || token_is(tokens, word + 1, ".")))
        word += 2;

    struct span name = token_text(tokens, word);
    size_t next = word + 1;

    if (token_among(tokens, word, "static_cast"))
        while (next < reader->end && next < word + 8 && !token_is(tokens, next, "("))
            next++;
    if (next < reader->end && token_is(tokens, next, "("))
        return read_call(reader, word, next, number);
    reader->at = word + 1;
    for (size_t i = 0; i < reader->binding_count; i++)
        if (span_equal(reader->bindings[i].name, name)) {
            *number = reader->bindings[i].number;
            return true;
        }

    const struct symbol *symbol = symbol_find(&reader->program->symbols, name);

    if (!symbol || symbol->meaning == MEANS_NOTHING_YET)
        return literal_number(name, tokens->syntax, number) || literal_drawn_name(name, number);
    *number = symbol->number;
    return symbol->meaning == MEANS_CONSTANT;
}

bool evaluate_number(const struct tokens *tokens, size_t at, struct number *number)
{
    struct span text = token_text(tokens, at);

    return (tokens->bare_hex && text.size <= 3 && !token_is(tokens, at - 1, ".") &&
            literal_digits(text, 16, number)) ||
           literal_number(text, tokens->syntax, number);
}

/* C's '\x1f', b'01010' and h'1f' of PIC assemblers, and x"1f" of VHDL. */
static bool read_quoted(const struct tokens *tokens, size_t at, struct number *number)
{
    struct span text = token_text(tokens, at), prefix = {text.text, 1};
    unsigned radix = span_among(prefix, "h x") ? 16 : span_among(prefix, "d") ? 10 : 0;

    if (*text.text == '\'')
        return literal_escape(literal_inside(text), tokens->syntax, number);
    if (span_among(prefix, "b") && tokens->syntax == SYNTAX_ASSEMBLER)
        radix = 2;
    return radix && literal_digits(literal_inside(text), radix, number);
}

static bool read_unary(struct reader *reader, struct number *number)
{
    const struct tokens *tokens = &reader->program->tokens;
    size_t at = reader->at;
    enum token_kind kind = token_kind(tokens, at);

    if (at >= reader->end || ++*reader->steps > MAX_STEPS)
        return false;
    if (kind == TOKEN_WORD)
        return read_name(reader, number);
    reader->at = token_after(tokens, at);
    if (kind == TOKEN_NUMBER)
        return evaluate_number(tokens, at, number);
    if (kind == TOKEN_STRING)
        return read_quoted(tokens, at, number);
    if (token_is(tokens, at, "("))
        return is_cast(tokens, at) ? read_unary(reader, number)
                                   : read_range(reader, at + 1, token_close(tokens, at), number);

    bool marks_a_number = tokens->syntax == SYNTAX_ASSEMBLER &&
                          (token_is(tokens, at, "#") || token_is(tokens, at, "."));
    bool negates = token_is(tokens, at, "-"), inverts = token_is(tokens, at, "~");

    if (!(marks_a_number || negates || inverts || token_is(tokens, at, "+")) ||
        !read_unary(reader, number))
        return false;
    number->value = negates ? -number->value : inverts ? ~number->value : number->value;
    return true;
}

/* Rust's "as u8" and Kotlin's ".toByte()". */
static void skip_conversion(struct reader *reader)
{
    const struct tokens *tokens = &reader->program->tokens;
    size_t at = reader->at;

    if (at + 1 >= reader->end)
        return;
    if (token_among(tokens, at, "as") && token_among(tokens, at + 1, TYPE_WORDS))
        reader->at += 2;
    else if (token_is(tokens, at, ".") && token_among(tokens, at + 1, "tobyte toubyte"))
        reader->at = token_after(tokens, at + 2);
}

static int precedence(const struct tokens *tokens, size_t at)
{
    static const struct {
        const char *sign;
        int precedence;
    } operators[] = {{"|", 1}, {"^", 2}, {"&", 3}, {"<<", 4}, {">>", 4},
                     {"+", 5}, {"-", 5}, {"*", 6}, {"/", 6},  {"%", 6}};

    for (size_t i = 0; i < sizeof operators / sizeof operators[0]; i++)
        if (token_is(tokens, at, operators[i].sign))
            return operators[i].precedence;
    return 0;
}

static bool apply(char sign, int64_t left, int64_t right, int64_t *result)
{
    if (left < INT32_MIN || left > INT32_MAX || right < INT32_MIN || right > INT32_MAX)
        return false;
    if (strchr("<>/%", sign) && (left < 0 || right < 0))
        return false;
    if (strchr("<>", sign) ? right > 31 : strchr("/%", sign) && right == 0)
        return false;
    *result = sign == '|'   ? left | right
              : sign == '^' ? left ^ right
              : sign == '&' ? left & right
              : sign == '<' ? left << right
              : sign == '>' ? left >> right
              : sign == '+' ? left + right
              : sign == '-' ? left - right
              : sign == '*' ? left * right
              : sign == '/' ? left / right
                            : left % right;
    return true;
}

static bool read_binary(struct reader *reader, int lowest, struct number *number)
{
    const struct tokens *tokens = &reader->program->tokens;

    if (!read_unary(reader, number))
        return false;
    skip_conversion(reader);
    while (reader->at < reader->end && precedence(tokens, reader->at) >= lowest) {
        size_t sign = reader->at++;
        struct number right;

        if (!read_binary(reader, precedence(tokens, sign) + 1, &right) ||
            !apply(*token_text(tokens, sign).text, number->value, right.value, &number->value))
            return false;
    }
    return true;
}

bool evaluate_with(const struct program *program, size_t at, size_t end,
                   const struct binding *bindings, size_t count, struct number *number)
{
    unsigned steps = 0;
    struct reader reader = {program, at, end, bindings, count, &steps};

    return read_range(&reader, at, end, number);
}

bool evaluate(const struct program *program, size_t at, size_t end, struct number *number)
{
    const struct tokens *tokens = &program->tokens;

    if (end == at + 1 && token_kind(tokens, at) == TOKEN_NUMBER)
        return evaluate_number(tokens, at, number);
    return evaluate_with(program, at, end, NULL, 0, number);
}
