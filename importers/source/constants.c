#include "importers/source/constants.h"
#include "importers/source/expression.h"

#include <string.h>

static void learn(struct program *program, size_t word, const struct number *number)
{
    struct symbol *symbol = symbol_enter(&program->symbols, token_text(&program->tokens, word));

    if (!symbol)
        return;
    if (number && symbol->meaning == MEANS_NOTHING_YET) {
        symbol->meaning = MEANS_CONSTANT;
        symbol->number = *number;
    } else if (!number || symbol->number.value != number->value) {
        symbol->meaning = MEANS_VARIABLE;
    }
}

static void learn_value(struct program *program, size_t word, size_t at)
{
    const struct tokens *tokens = &program->tokens;
    struct number number;
    size_t end = token_after(tokens, at);

    /* The bound keeps a long chain of assignments from being walked again for each of them. */
    for (int i = 0;
         i < 64 && !token_starts_line(tokens, end) && token_kind(tokens, end) != TOKEN_STOP &&
         token_kind(tokens, end) != TOKEN_COMMA && token_kind(tokens, end) != TOKEN_CLOSE;
         i++)
        end = token_after(tokens, end);
    if (token_is(tokens, end, "|") || token_is(tokens, end, "+"))
        learn(program, word, NULL);
    else
        learn(program, word, evaluate(program, at, end, &number) ? &number : NULL);
}

static bool is_short_macro(const struct tokens *tokens, size_t word)
{
    size_t end = word;

    while (tokens_are_near(tokens, word, end + 1) && token_kind(tokens, end) != TOKEN_STOP)
        end++;
    return token_kind(tokens, end) == TOKEN_STOP || token_kind(tokens, end) == TOKEN_END;
}

static void learn_define(struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    struct span name = token_text(tokens, word);
    struct symbol *symbol;

    if (name.text[name.size] != '(') {
        learn_value(program, word, word + 1);
    } else if ((symbol = symbol_enter(&program->symbols, name)) != NULL) {
        symbol->meaning = symbol->meaning == MEANS_NOTHING_YET && is_short_macro(tokens, word)
                              ? MEANS_MACRO
                              : MEANS_VARIABLE;
        symbol->parameters = (uint32_t)word + 1;
    }
}

/* Returns where the enumeration ends. */
static size_t learn_enumeration(struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    struct number next = {0, 10};
    size_t open = word + 1;
    bool known = true;

    while (open < word + 6 && token_kind(tokens, open) != TOKEN_OPEN)
        open++;
    if (!token_is(tokens, open, "{"))
        return word;

    size_t close = token_close(tokens, open);

    for (size_t at = open + 1, end; at < close; at = end + 1, next.value++) {
        end = token_item_end(tokens, at, close);
        if (end > at + 1)
            known = token_is(tokens, at + 1, "=") && evaluate(program, at + 2, end, &next);
        learn(program, at, known ? &next : NULL);
    }
    return close;
}

static bool changes_a_value(const struct tokens *tokens, size_t at)
{
    struct span sign = token_text(tokens, at);

    return token_kind(tokens, at) == TOKEN_SIGN &&
           (span_among(sign, "++ -- += -= *= /= |= &= ^= %= <<= >>="));
}

static void mark_written(struct program *program, size_t word)
{
    struct symbol *symbol = symbol_enter(&program->symbols, token_text(&program->tokens, word));

    if (symbol)
        symbol->written = true;
}

static void learn_subscript(struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    size_t after = word + 1;

    while (token_is(tokens, after, "["))
        after = token_after(tokens, after);
    if (changes_a_value(tokens, after) ||
        (token_is(tokens, after, "=") && !token_is(tokens, after + 1, "{") &&
         (token_kind(tokens, word - 1) != TOKEN_WORD || token_starts_line(tokens, word))))
        mark_written(program, word);
}

static void learn_word(struct program *program, size_t at)
{
    const struct tokens *tokens = &program->tokens;
    size_t next = at + 1;

    if (token_kind(tokens, at - 1) == TOKEN_DEFINE) {
        learn_define(program, at);
    } else if (token_is(tokens, next, "[")) {
        learn_subscript(program, at);
    } else if (token_is(tokens, next, "(")) {
        if (token_among(tokens, at, "memcpy memcpy_p memset bitwrite bitset bitclear"))
            mark_written(program, next + 1 + token_is(tokens, next + 1, "&"));
    } else if (token_is(tokens, next, ":") && token_is(tokens, next + 2, "=")) {
        learn_value(program, at, next + 3);
    } else if (token_is(tokens, next, "=") || token_is(tokens, next, ":=") ||
               token_among(tokens, next, "equ con")) {
        learn_value(program, at, next + 1);
    } else if (changes_a_value(tokens, next) || token_is(tokens, at - 1, "++") ||
               token_is(tokens, at - 1, "--") || token_among(tokens, next, "in")) {
        learn(program, at, NULL);
    } else if (token_kind(tokens, next) == TOKEN_COMMA &&
               token_among(tokens, at - 1, "for equ set")) {
        if (token_among(tokens, at - 1, "for"))
            learn(program, at, NULL);
        else
            learn_value(program, at, next + 1);
    }
}

void constants_learn(struct program *program)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t at = 1; at < tokens->count; at = token_skip_numbers(tokens, at)) {
        if (token_kind(tokens, at) != TOKEN_WORD)
            continue;
        if (token_among(tokens, at, "enum"))
            at = learn_enumeration(program, at);
        else
            learn_word(program, at);
    }
}
