#include "capitals.h"
#include "base/span.h"

#include <cgram/text.h>
#include <string.h>
#include <utf8proc.h>

enum {
    MICRO_SIGN = 0xb5, /* stays small: its capital would read as M, for mega */
    SHARP_S = 0xdf,
    DOTTED_CAPITAL_I = 0x130,
    ACUTE = 0x301, /* over a Greek letter, the tonos */
    MAX_PARTS = 8,
};

static bool is_greek(uint32_t character)
{
    return character >= 0x370 && character <= 0x3ff;
}

static bool keeps_dot_on_i(const char *tag)
{
    struct span language = {tag, strcspn(tag, "_-@")};

    return span_is(language, "tr") || span_is(language, "az");
}

static void append_capital(struct cgram_buffer *out, uint32_t character, const char *tag)
{
    if (character == SHARP_S) {
        cgram_buffer_puts(out, "SS");
        return;
    }
    if (character == 'i' && keeps_dot_on_i(tag))
        character = DOTTED_CAPITAL_I;
    else if (character != MICRO_SIGN)
        character = (uint32_t)utf8proc_toupper((utf8proc_int32_t)character);
    cgram_buffer_puts(out, cgram_utf8_of(character).text);
}

char *capitals_of(const char *text, const char *tag)
{
    struct cgram_buffer out = {0};
    bool on_greek_letter = false;

    cgram_buffer_append(&out, "", 0);
    for (size_t at = 0, size = strlen(text); at < size;) {
        uint32_t parts[MAX_PARTS];
        utf8proc_ssize_t count = 1;

        at += cgram_utf8_next(text + at, size - at, parts);
        if (is_greek(parts[0]))
            count = utf8proc_decompose_char((utf8proc_int32_t)parts[0], (utf8proc_int32_t *)parts,
                                            MAX_PARTS, UTF8PROC_DECOMPOSE, &(int){0});
        for (utf8proc_ssize_t i = 0; i < count; i++) {
            if (utf8proc_category((utf8proc_int32_t)parts[i]) != UTF8PROC_CATEGORY_MN)
                on_greek_letter = is_greek(parts[i]);
            if (parts[i] != ACUTE || !on_greek_letter)
                append_capital(&out, parts[i], tag);
        }
    }
    if (out.failed)
        cgram_buffer_release(&out);
    return out.data;
}
