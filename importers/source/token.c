#include "importers/source/token.h"

#include <string.h>

#define NEAR_BYTES 4096

bool token_among(const struct tokens *tokens, size_t at, const char *words)
{
    return token_kind(tokens, at) == TOKEN_WORD && span_among(token_text(tokens, at), words);
}

bool token_is_closed(const struct tokens *tokens, size_t open)
{
    char opener = tokens->text[tokens->items[open].offset];
    char closer = tokens->text[tokens->items[token_close(tokens, open)].offset];

    return closer == (opener == '(' ? ')' : opener == '[' ? ']' : '}');
}

size_t token_after(const struct tokens *tokens, size_t at)
{
    if (token_kind(tokens, at) != TOKEN_OPEN)
        return at + 1;
    return token_close(tokens, at) + token_is_closed(tokens, at);
}

size_t token_item_end(const struct tokens *tokens, size_t at, size_t end)
{
    while (at < end && token_kind(tokens, at) != TOKEN_COMMA)
        at = token_after(tokens, at);
    return at < end ? at : end;
}

size_t token_statement_end(const struct tokens *tokens, size_t at, size_t end)
{
    if (token_holds_only_numbers(tokens, at - 1) && end <= token_close(tokens, at - 1))
        return end;
    while (at < end && token_kind(tokens, at) != TOKEN_STOP)
        at = token_after(tokens, at);
    return at < end ? at : end;
}

size_t token_line_end(const struct tokens *tokens, size_t at)
{
    while (!token_starts_line(tokens, at) && token_kind(tokens, at) != TOKEN_STOP &&
           token_kind(tokens, at) != TOKEN_CLOSE)
        at = token_after(tokens, at);
    return at;
}

bool tokens_are_near(const struct tokens *tokens, size_t first, size_t last)
{
    return last < tokens->count &&
           tokens->items[last].offset - tokens->items[first].offset <= NEAR_BYTES;
}

size_t token_next_line(const struct tokens *tokens, size_t at)
{
    do
        at++;
    while (!token_starts_line(tokens, at));
    return at;
}

bool span_equal(struct span one, struct span other)
{
    return one.size == other.size && (!one.size || memcmp(one.text, other.text, one.size) == 0);
}

static char lowered(char letter)
{
    return (char)(letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter);
}

bool span_among(struct span word, const char *words)
{
    while (*words && word.size) {
        size_t same = 0;

        while (same < word.size && words[same] != ' ' && words[same] == lowered(word.text[same]))
            same++;
        words += same;
        if (same == word.size && (!*words || *words == ' '))
            return true;
        while (*words && *words++ != ' ')
            continue;
    }
    return false;
}
