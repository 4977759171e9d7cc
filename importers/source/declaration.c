/* Finds the name and the length in what stands left of a value, in any language's order. */
#include "importers/source/declaration.h"
#include "importers/source/expression.h"

#include <ctype.h>
#include <string.h>

#define QUALIFIERS                                                                                 \
    TYPE_WORDS " progmem eemem __attribute__ static constexpr volatile final as integer array of " \
               "new __flash __code rodata icache_rodata_attr dram_attr"

/* No declaration is longer, and a chain of assignments is not walked again for each of them. */
#define MAX_TOKENS 48

static uint32_t length_of(const struct program *program, size_t at, size_t end)
{
    struct number number;

    return evaluate(program, at, end, &number) && number.value > 0 && number.value <= UINT16_MAX
               ? (uint32_t)number.value
               : 0;
}

struct declaration declaration_read(const struct program *program, size_t at, size_t end)
{
    const struct tokens *tokens = &program->tokens;
    struct declaration found = {0};
    bool settled = false;

    for (at = end > at + MAX_TOKENS ? end - MAX_TOKENS : at; at < end;
         at = token_after(tokens, at)) {
        struct span text = token_text(tokens, at);

        if (token_is(tokens, at, "[") && token_kind(tokens, at + 1) == TOKEN_STRING) {
            found.name = literal_inside(token_text(tokens, at + 1));
        } else if (token_is(tokens, at, "[")) {
            found.length = length_of(program, at + 1, token_close(tokens, at));
            if (!found.name.size && token_kind(tokens, at + 1) == TOKEN_WORD)
                found = (struct declaration){.name = token_text(tokens, at + 1)};
        } else if (token_is(tokens, at + 1, ">") || token_is(tokens, at + 1, ">>")) {
            found.length = length_of(program, at, at + 1);
        } else if (token_kind(tokens, at) == TOKEN_STRING) {
            found.name = literal_inside(text);
        } else if (token_among(tokens, at, QUALIFIERS) && (found.name.size || at + 1 < end)) {
            found.wide_type |= span_among(text, "int long short word uint16_t uint32_t size_t");
        } else if (token_kind(tokens, at) == TOKEN_WORD && !settled) {
            found.name = text;
            /* Whatever follows "name[8]" is an attribute, but "Type[] name" is Java's order. */
            settled = token_is(tokens, at + 1, "[") &&
                      !(token_is(tokens, at + 2, "]") && isupper((uint8_t)*text.text) &&
                        (token_kind(tokens, at - 1) != TOKEN_WORD ||
                         token_among(tokens, at - 1, "final static private public readonly")));
        }
    }
    return found;
}

/* Whether a capital that follows another starts a word. The P of "LCDPins" does, but not the D of
 * "LEDs". */
static bool starts_word(struct span name, size_t at)
{
    const uint8_t *text = (const uint8_t *)name.text;

    return at + 1 < name.size && islower(text[at + 1]) &&
           (text[at + 1] != 's' || (at + 2 < name.size && islower(text[at + 2])));
}

bool name_has_part(struct span name, const char *words)
{
    for (size_t at = 0, end; at < name.size; at = end) {
        const uint8_t *text = (const uint8_t *)name.text;

        for (end = at + 1; end < name.size && isalpha(text[at]) && isalpha(text[end]); end++)
            if (isupper(text[end]) && (islower(text[end - 1]) || starts_word(name, end)))
                break;
        if (span_among((struct span){name.text + at, end - at}, words))
            return true;
    }
    return false;
}
