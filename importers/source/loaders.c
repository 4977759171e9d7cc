#include "importers/source/loaders.h"
#include "importers/source/declaration.h"
#include "importers/source/expression.h"

#include <ctype.h>
#include <string.h>

#define SLOT_BITS 0x38
#define SETTER_VERBS "set define def create load store add upload build make register save program"
#define SETTER_NOUNS "char chars character glyph symbol icon cg udg custom pattern"
#define MAX_PARAMETERS 6
#define LONGEST_INSTRUCTION 16

struct plain_name {
    char text[64];
};

/* In lower case, without underscores. */
static struct plain_name plain_name_of(struct span name)
{
    struct plain_name plain;
    size_t size = 0;

    for (size_t i = 0; i < name.size && size + 1 < sizeof plain.text; i++)
        if (name.text[i] != '_')
            plain.text[size++] = (char)tolower((uint8_t)name.text[i]);
    plain.text[size] = '\0';
    return plain;
}

/* Libraries spell createChar in many ways, but from few words. */
static bool is_loader_name(struct span name)
{
    static const char *const stems[] = {
        "createchar",   "customchar",   "definechar",  "defchar",   "chardef",
        "buildchar",    "loadchar",     "userchar",    "storechar", "makechar",
        "createcustom", "customsymbol", "cgram",       "setglyph",  "loadglyph",
        "createglyph",  "specialchar",  "customglyph", "newchar",
    };
    struct plain_name plain = plain_name_of(name);

    for (size_t i = 0; name.size >= 5 && i < sizeof stems / sizeof stems[0]; i++)
        if (strstr(plain.text, stems[i]))
            return true;
    return false;
}

bool is_loader(const struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;

    if (token_kind(tokens, word) != TOKEN_WORD || !token_is(tokens, word + 1, "("))
        return false;

    const struct symbol *symbol = symbol_find(&program->symbols, token_text(tokens, word));

    return (symbol && symbol->slot_parameter) || is_loader_name(token_text(tokens, word));
}

struct range call_argument(const struct tokens *tokens, size_t open, unsigned number)
{
    size_t close = token_close(tokens, open);
    struct range range = {open, open};

    while (number-- && range.end < close) {
        range.at = range.end + 1;
        range.end = token_item_end(tokens, range.at, close);
        if (!number)
            return range;
    }
    return (struct range){close, close};
}

/* Skips a keyword: "location=2" or "location: 2". */
static struct range value_of(const struct tokens *tokens, struct range range)
{
    if (range.at + 2 < range.end &&
        (token_is(tokens, range.at + 1, "=") || token_is(tokens, range.at + 1, ":")))
        range.at += 2;
    return range;
}

/* The loader's definition says which argument is the slot. Without one, it is the argument that is
 * a number, and usually the first. */
struct range loader_slot_argument(const struct program *program, size_t open)
{
    const struct tokens *tokens = &program->tokens;
    const struct symbol *symbol = symbol_find(&program->symbols, token_text(tokens, open - 1));
    struct range first = value_of(tokens, call_argument(tokens, open, 1));
    struct range second = value_of(tokens, call_argument(tokens, open, 2));
    struct number number;

    if (symbol && symbol->slot_parameter)
        return value_of(tokens, call_argument(tokens, open, symbol->slot_parameter));
    if (evaluate(program, first.at, first.end, &number))
        return first;

    struct range third = call_argument(tokens, open, 3);

    /* In f(array, 1, 2) the numbers are a column and a row. In f(&lcd, i, array), i is a slot. */
    if (third.at < third.end && third.end == token_close(tokens, open))
        return evaluate(program, third.at, third.end, &number) ? first : second;
    return evaluate(program, second.at, second.end, &number) ? second : first;
}

int instruction_slot(int64_t instruction)
{
    return (instruction & ~SLOT_BITS) == CGRAM_SET_CGRAM_ADDRESS
               ? (int)(instruction & SLOT_BITS) >> 3
               : CGRAM_NO_SLOT;
}

bool instruction_evaluate(const struct program *program, struct range range,
                          const struct binding *variable, int64_t *instruction)
{
    const struct tokens *tokens = &program->tokens;
    struct binding bindings[2] = {0};
    struct number number;

    if (variable)
        bindings[0] = *variable;
    if (range.end > range.at + LONGEST_INSTRUCTION)
        return false;
    for (size_t at = range.at; at < range.end; at++) {
        struct span word = token_text(tokens, at);

        /* In capitals, it is a constant. */
        if (token_kind(tokens, at) == TOKEN_WORD && isupper((uint8_t)word.text[word.size - 1]) &&
            strstr(plain_name_of(word).text, "cgram") && !evaluate(program, at, at + 1, &number))
            bindings[1] = (struct binding){word, {CGRAM_SET_CGRAM_ADDRESS, 16}};
    }
    if (!evaluate_with(program, range.at, range.end, bindings, 2, &number))
        return false;
    *instruction = number.value;
    return true;
}

/* createChar() keeps the low three bits. Some loaders take the instruction instead. */
int8_t loader_slot_of(int64_t number)
{
    return (int8_t)(number >= 0 && number < 2 * CGRAM_MAX_SLOTS ? number % CGRAM_MAX_SLOTS
                                                                : instruction_slot(number));
}

int loader_slot(const struct program *program, size_t open)
{
    struct range slot = loader_slot_argument(program, open);
    struct number number;

    return evaluate(program, slot.at, slot.end, &number) ? loader_slot_of(number.value)
                                                         : CGRAM_NO_SLOT;
}

bool is_definition(const struct tokens *tokens, size_t word)
{
    return token_among(tokens, word - 1, "def function fn func void sub procedure") ||
           token_kind(tokens, word - 1) == TOKEN_DEFINE ||
           (token_is(tokens, token_after(tokens, word + 1), "{") &&
            !token_among(tokens, word, "if for while switch catch"));
}

bool may_be_loader(const struct program *program, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    struct span name = token_text(tokens, word);
    unsigned numbers = 0;

    if (!(name_has_part(name, SETTER_VERBS) && name_has_part(name, SETTER_NOUNS)) &&
        !name_has_part(name, "setchar seticon"))
        return false;
    /* Two numbers would be a column and a row. */
    for (unsigned i = 1; i <= 4; i++) {
        struct range range = call_argument(tokens, word + 1, i);
        struct number number;

        numbers += evaluate(program, range.at, range.end, &number);
    }
    return numbers <= 1;
}

/* Notes that the function takes the slot, if `word` is one of its parameters. */
static void learn_slot_parameter(struct program *program, size_t function, size_t word)
{
    const struct tokens *tokens = &program->tokens;
    unsigned skipped = token_among(tokens, function + 2, "self cls");

    for (unsigned number = 1 + skipped; number <= MAX_PARAMETERS; number++) {
        struct range parameter = call_argument(tokens, function + 1, number);

        for (size_t at = parameter.at; at < parameter.end; at++) {
            if (!span_equal(token_text(tokens, at), token_text(tokens, word)))
                continue;

            struct symbol *symbol = symbol_enter(&program->symbols, token_text(tokens, function));

            if (symbol)
                symbol->slot_parameter = (uint8_t)(number - skipped);
            return;
        }
    }
}

/* "0x40 | (slot << 3)" */
static void learn_from_instruction(struct program *program, size_t function, struct range range)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t at = range.at;
         at < range.end && range.end >= range.at + 5 && range.end <= range.at + LONGEST_INSTRUCTION;
         at++) {
        bool selects = token_kind(tokens, at) == TOKEN_WORD;
        int64_t instruction;

        for (int slot = 0; selects && slot < 2; slot++)
            selects = instruction_evaluate(program, range,
                                           &(struct binding){token_text(tokens, at), {slot, 10}},
                                           &instruction) &&
                      instruction_slot(instruction) == slot;
        if (selects) {
            learn_slot_parameter(program, function, at);
            return;
        }
    }
}

static void learn_from_call(struct program *program, size_t function, size_t word)
{
    if (is_loader(program, word)) {
        struct range slot = loader_slot_argument(program, word + 1);

        if (slot.end == slot.at + 1)
            learn_slot_parameter(program, function, slot.at);
    }
    for (unsigned i = 1; i <= 3; i++)
        learn_from_instruction(program, function, call_argument(&program->tokens, word + 1, i));
}

static struct range assigned_value(const struct tokens *tokens, size_t sign)
{
    struct range value = {sign + 1, sign + 1};

    while (value.end <= value.at + LONGEST_INSTRUCTION && !token_starts_line(tokens, value.end) &&
           token_kind(tokens, value.end) != TOKEN_STOP)
        value.end++;
    return value;
}

void loaders_learn(struct program *program)
{
    const struct tokens *tokens = &program->tokens;
    size_t function = 0;

    for (size_t at = 1; at < tokens->count; at = token_skip_numbers(tokens, at)) {
        if (token_kind(tokens, at) != TOKEN_WORD)
            continue;
        if (function && token_is(tokens, at + 1, "="))
            learn_from_instruction(program, function, assigned_value(tokens, at + 1));
        if (!token_is(tokens, at + 1, "("))
            continue;
        if (is_definition(tokens, at))
            function = token_close(tokens, at + 1) < at + 64 ? at : 0;
        else if (function)
            learn_from_call(program, function, at);
    }
}
