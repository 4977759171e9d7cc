#include "importers/source/loop.h"
#include "importers/source/expression.h"
#include "importers/source/loaders.h"

#define LONGEST_HEAD 32

bool is_loop(const struct tokens *tokens, size_t word)
{
    return token_among(tokens, word, "for foreach while");
}

static void count_between(const struct program *program, struct loop *loop, struct range from,
                          struct range to, bool inclusive)
{
    struct number first = {0}, last;

    if (from.at < from.end && !evaluate(program, from.at, from.end, &first))
        return;
    loop->first = first.value;
    if (evaluate(program, to.at, to.end, &last) && last.value + inclusive > first.value &&
        last.value - first.value <= UINT16_MAX)
        loop->count = last.value + inclusive - first.value;
}

/* "(int i = 0; i < 8; i++)" */
static void read_c_head(const struct program *program, size_t open, struct loop *loop)
{
    const struct tokens *tokens = &program->tokens;
    size_t close = token_close(tokens, open), sign = open + 1;
    size_t test = token_statement_end(tokens, sign, close) + 1;
    size_t step = token_statement_end(tokens, test, close) + 1;

    while (sign < test && !token_is(tokens, sign, "="))
        sign++;
    if (sign == test || step > close)
        return;
    loop->counter = token_text(tokens, sign - 1);

    bool inclusive = token_is(tokens, test + 1, "<=");
    bool by_one =
        close == step + 2 && (token_is(tokens, step, "++") || token_is(tokens, step + 1, "++"));
    bool bounded = by_one && (inclusive || token_is(tokens, test + 1, "<"));

    count_between(program, loop, (struct range){sign + 1, test - 1},
                  bounded ? (struct range){test + 2, step - 1} : (struct range){0}, inclusive);
}

/* "i in range(8):" or "i = 0 to 7" */
static void read_line_head(const struct program *program, size_t at, struct loop *loop)
{
    const struct tokens *tokens = &program->tokens;
    size_t end = loop->body;

    loop->counter = token_text(tokens, at);
    if (token_among(tokens, at + 2, "range") && token_is(tokens, at + 3, "(")) {
        struct range one = call_argument(tokens, at + 3, 1), two = call_argument(tokens, at + 3, 2);

        if (two.at == two.end)
            count_between(program, loop, (struct range){0}, one, false);
        else if (two.end == token_close(tokens, at + 3))
            count_between(program, loop, one, two, false);
    } else if (token_among(tokens, at + 3, "to")) {
        count_between(program, loop, (struct range){at + 2, at + 3},
                      (struct range){at + 4, end - token_among(tokens, end - 1, "do")}, true);
    }
}

struct loop loop_read(const struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    struct loop loop = {.body = word + 1};

    if (token_is(tokens, word + 1, "(")) {
        loop.body = token_after(tokens, word + 1);
        if (loop.body < word + LONGEST_HEAD)
            read_c_head(program, word + 1, &loop);
        return loop;
    }
    while (loop.body < word + LONGEST_HEAD && !token_starts_line(tokens, loop.body) &&
           !token_is(tokens, loop.body, "{") && !token_is(tokens, loop.body - 1, ":"))
        loop.body++;
    if (token_among(tokens, word, "for"))
        read_line_head(program, word + 1, &loop);
    return loop;
}
