#include "importers/source/literal.h"

#include <ctype.h>
#include <string.h>

#define LONGEST_NUMBER 48

static unsigned digit_value(char digit)
{
    if (digit >= '0' && digit <= '9')
        return (unsigned)(digit - '0');
    return (digit | 0x20) >= 'a' && (digit | 0x20) <= 'f' ? (unsigned)((digit | 0x20) - 'a' + 10)
                                                          : 16;
}

bool literal_digits(struct span digits, unsigned radix, struct number *number)
{
    int64_t value = 0;
    bool any = false;

    for (size_t i = 0; i < digits.size; i++) {
        unsigned digit = digit_value(digits.text[i]);

        if (digits.text[i] == '_' || digits.text[i] == '\'')
            continue;
        if (digit >= radix || value > UINT32_MAX)
            return false;
        value = value * radix + digit;
        any = true;
    }
    *number = (struct number){value, radix};
    return any;
}

static struct span without(struct span text, size_t head, size_t tail)
{
    return (struct span){text.text + head, text.size - head - tail};
}

static unsigned radix_of(char letter)
{
    switch (tolower((uint8_t)letter)) {
    case 'b':
    case '%':
        return 2;
    case 'o':
    case 'q':
        return 8;
    case 'd':
        return 10;
    case 'h':
    case 'x':
    case '$':
        return 16;
    default:
        return 0;
    }
}

static struct span without_type(struct span text)
{
    for (size_t i = 1; i < text.size; i++)
        if (text.text[i] > '9' &&
            span_among(without(text, i, 0), "u l ul lu ll ull u8 i8 u16 u32 i32"))
            return without(text, 0, text.size - i);
    return text;
}

/* From 0 to 99. This is only a short cut, for the rows of large tables. */
static bool read_short_decimal(struct span text, struct number *number)
{
    unsigned first = digit_value(text.text[0]), last = digit_value(text.text[text.size - 1]);

    if (text.size > 2 || first > 9 || last > 9 || (text.size == 2 && first == 0))
        return false;
    *number = (struct number){text.size == 2 ? 10 * first + last : last, 10};
    return true;
}

bool literal_number(struct span text, enum syntax syntax, struct number *number)
{
    if (!text.size || text.size > LONGEST_NUMBER)
        return false;
    if (read_short_decimal(text, number))
        return true;
    text = without_type(text);

    const char *at = text.text;
    unsigned suffix = at[text.size - 1] > '9' ? radix_of(at[text.size - 1]) : 0;
    bool is_digit = *at >= '0' && *at <= '9';

    if (!is_digit && *at != '&')
        return strchr("$%Bb", *at) && literal_digits(without(text, 1, 0), radix_of(*at), number);
    if (text.size > 2 && (*at == '0' || *at == '&') && radix_of(at[1]) &&
        tolower((uint8_t)at[text.size - 1]) != 'h')
        return literal_digits(without(text, 2, 0), radix_of(at[1]), number);
    if (text.size > 3 && at[1] == '\'' && radix_of(at[2]))
        return literal_digits(without(text, 3, 0), radix_of(at[2]), number);
    if (suffix)
        return literal_digits(without(text, 0, 1), suffix, number);
    return literal_digits(text, *at == '0' && text.size > 1 && syntax <= SYNTAX_PYTHON ? 8 : 10,
                          number);
}

bool literal_dots(struct span text, struct number *number)
{
    *number = (struct number){0, 2};
    if (text.size != CGRAM_CELL_WIDTH)
        return false;
    for (size_t i = 0; i < text.size; i++) {
        bool lit = strchr("1#*Xx@", text.text[i]) != NULL;

        if (!lit && !strchr("0._- ", text.text[i]))
            return false;
        number->value = number->value << 1 | lit;
    }
    return true;
}

bool literal_drawn_name(struct span name, struct number *number)
{
    name = without(name, name.size && tolower((uint8_t)*name.text) == 'b', 0);
    *number = (struct number){0, 2};
    for (size_t i = 0; i < name.size && i < 8; i++) {
        if (name.text[i] != 'X' && name.text[i] != '_')
            return false;
        number->value = number->value << 1 | (name.text[i] == 'X');
    }
    return name.size >= CGRAM_CELL_WIDTH && name.size <= 8;
}

struct span literal_inside(struct span string)
{
    size_t prefix = strcspn(string.text, "\"'");
    size_t quotes =
        string.size >= prefix + 6 && string.text[prefix + 1] == string.text[prefix] ? 3 : 1;

    return without(string, prefix + quotes, quotes);
}

/* Reads what follows a backslash, and returns its size. */
static size_t read_escape(struct span rest, enum syntax syntax, char *byte, bool *numeric)
{
    static const char letters[] = "abtnvfr";
    const char *letter = strchr(letters, *rest.text);
    size_t first = *rest.text == 'x' || *rest.text == 'u', size = first;
    size_t longest = *rest.text == 'u' ? 5 : 3;
    unsigned radix = first ? 16 : syntax == SYNTAX_LUA ? 10 : 8, value = 0;

    while (size < rest.size && size < longest && digit_value(rest.text[size]) < radix)
        value = value * radix + digit_value(rest.text[size++]);
    if (size > first) {
        *numeric = true;
        *byte = (char)(value > UINT8_MAX ? '?' : value);
        return size;
    }
    *byte = (char)(letter ? '\a' + (letter - letters) : *rest.text == 'e' ? 0x1b : *rest.text);
    return 1;
}

bool literal_escape(struct span inside, enum syntax syntax, struct number *number)
{
    bool numeric = false;
    char byte = 0;

    if (inside.size < 2 || *inside.text != '\\' ||
        1 + read_escape(without(inside, 1, 0), syntax, &byte, &numeric) != inside.size)
        return false;
    *number = (struct number){(uint8_t)byte, 16};
    return numeric;
}

bool literal_bytes(struct span string, enum syntax syntax, struct cgram_buffer *bytes)
{
    struct span inside = literal_inside(string);
    bool numeric = false;

    for (size_t i = 0; i < inside.size;) {
        char byte = inside.text[i++];

        if (byte == '\\' && i < inside.size && inside.text[i] == '\n') {
            i++;
            continue;
        }
        if (byte == '\\' && i < inside.size)
            i += read_escape(without(inside, i, 0), syntax, &byte, &numeric);
        cgram_buffer_putc(bytes, byte);
    }
    return numeric;
}
