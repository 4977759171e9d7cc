#include "importers/source/characters.h"
#include "importers/source/array.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"

#define CODE_WORDS "code codes codepoint unicode ucs utf wchar char16 letter letters rune"
/* An ASCII key is only a name: with char= it would replace that letter in all text. */
#define FIRST_CHARACTER 0xa0
#define FIRST_GREEK 0x391
#define LAST_CYRILLIC 0x491
#define LAST_SYMBOL 0x2bff
#define DECLARATION_TOKENS 48

/* 'ж', "ж" or '\u0436' */
static uint32_t read_string(struct span inside)
{
    struct number number;
    uint32_t character = 0;

    if (inside.size >= 6 && inside.size <= 10 && inside.text[0] == '\\' &&
        (inside.text[1] | 0x20) == 'u') {
        size_t braces = inside.text[2] == '{';
        struct span digits = {inside.text + 2 + braces, inside.size - 2 - 2 * braces};

        return literal_digits(digits, 16, &number) ? (uint32_t)number.value : 0;
    }
    return inside.size <= 16 && cgram_character_parse(inside.text, inside.size, &character)
               ? character
               : 0;
}

/* Some programs keep the two UTF-8 bytes of a letter in one number: 0xD0B6 is ж. */
static uint32_t from_number(int64_t value)
{
    char bytes[2] = {(char)(value >> 8), (char)value};
    uint32_t character;

    if (value > LAST_SYMBOL && value <= UINT16_MAX && cgram_utf8_next(bytes, 2, &character) == 2)
        return character;
    return value >= FIRST_CHARACTER && value <= LAST_SYMBOL ? (uint32_t)value : 0;
}

static bool is_declared_with_codes(const struct tokens *tokens, size_t table)
{
    for (size_t at = table > DECLARATION_TOKENS ? table - DECLARATION_TOKENS : 1; at < table; at++)
        if (token_kind(tokens, at) == TOKEN_WORD &&
            name_has_part(token_text(tokens, at), CODE_WORDS))
            return true;
    return false;
}

/* A number beside the rows could also be a duration or a note, so the whole table decides. */
static bool numbers_are_codes(const struct program *program, const struct array *arrays,
                              size_t count)
{
    const struct tokens *tokens = &program->tokens;
    bool past_bytes = false, hex = false, named = false, alphabet = true, all_round = true;

    for (size_t i = 0; i < count; i++) {
        size_t key = arrays[i].key;
        struct number number;

        if (token_kind(tokens, key) != TOKEN_NUMBER || !evaluate(program, key, key + 1, &number) ||
            number.value < FIRST_CHARACTER)
            continue;
        if (!from_number(number.value))
            return false;
        past_bytes |= number.value >= FIRST_UNICODE;
        hex |= number.radix == 16;
        named |= name_has_part(token_text(tokens, key - 2), CODE_WORDS);
        alphabet &= number.value >= FIRST_GREEK && number.value <= LAST_CYRILLIC;
        all_round &= number.value % 10 == 0;
    }
    return past_bytes &&
           (hex || named ||
            (!all_round && (alphabet || is_declared_with_codes(tokens, arrays->table))));
}

static void find_in_table(const struct program *program, struct array *arrays, size_t count)
{
    const struct tokens *tokens = &program->tokens;
    bool numbers = numbers_are_codes(program, arrays, count);

    for (size_t i = 0; i < count; i++) {
        size_t key = arrays[i].key;
        struct number number;
        uint32_t character = 0;

        /* One key for several drawings is an animation's, or a big letter's. */
        if ((i && arrays[i - 1].key == key) || (i + 1 < count && arrays[i + 1].key == key))
            continue;
        if (token_kind(tokens, key) == TOKEN_STRING)
            character = read_string(literal_inside(token_text(tokens, key)));
        else if (numbers && evaluate(program, key, key + 1, &number))
            character = from_number(number.value);
        arrays[i].character = character >= FIRST_CHARACTER ? character : 0;
    }
}

void characters_find(struct program *program)
{
    struct array *arrays = program->arrays;

    for (size_t first = 0, end; first < program->array_count; first = end) {
        end = arrays_table_end(program, first);
        find_in_table(program, arrays + first, end - first);
    }
}
