#include "importers/source/radix.h"

#include <ctype.h>

/* "radix dec", or "list r=dec". Returns the radix, or 0. */
static unsigned stated_radix(const struct tokens *tokens, size_t at)
{
    size_t value = at + 1 + token_is(tokens, at + 1, "=");

    if (token_among(tokens, at, "psect"))
        return 10; /* MPASM's successor */
    if (!token_among(tokens, at, "radix r"))
        return 0;
    return token_among(tokens, value, "dec") ? 10 : token_among(tokens, value, "hex") ? 16 : 0;
}

void radix_learn(struct program *program)
{
    struct tokens *tokens = &program->tokens;
    bool is_pic = false, is_row = false, letters = false, large = false;
    const char *doubtful = NULL;

    for (size_t at = 1; at < tokens->count; at++) {
        struct span text = token_text(tokens, at);
        struct number number;

        if (stated_radix(tokens, at)) {
            tokens->bare_hex = stated_radix(tokens, at) == 16;
            return;
        }
        is_row = token_among(tokens, at, "retlw dt") || (is_row && !token_starts_line(tokens, at));
        is_pic |= is_row || token_among(tokens, at, "movlw");
        if (!is_row || token_kind(tokens, at) != TOKEN_NUMBER || text.size != 2 ||
            token_is(tokens, at - 1, ".") || !literal_digits(text, 16, &number))
            continue;
        if (isalpha((uint8_t)text.text[1]))
            letters = true;
        else if (number.value >= 0x20 && number.value <= 0x31)
            large = true;
        else if (*text.text == '1' && !doubtful)
            doubtful = text.text;
    }
    /* A pasted table has lost its program's first lines, so its numbers must decide. */
    tokens->bare_hex = is_pic && (letters || !large);
    if (doubtful && !letters)
        cgram_warning(program->job->report, import_place_at(program->job, doubtful),
                      "%.2s is read as %s; add the line \"radix %s\" if that is wrong", doubtful,
                      large ? "decimal" : "hexadecimal", large ? "hex" : "dec");
}
