#include "unicode.h"
#include "span.h"

#include <stdio.h>
#include <string.h>
#include <utf8proc.h>

size_t cgram_utf8_next(const char *text, size_t size, uint32_t *character)
{
    utf8proc_int32_t read;

    if (size == 0)
        return 0;
    utf8proc_ssize_t length =
        utf8proc_iterate((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)size, &read);
    if (length <= 0)
        return 0;
    *character = (uint32_t)read;
    return (size_t)length;
}

struct cgram_utf8 cgram_utf8_of(uint32_t character)
{
    struct cgram_utf8 result = {{0}};

    utf8proc_encode_char((utf8proc_int32_t)character, (utf8proc_uint8_t *)result.text);
    return result;
}

size_t unicode_compose(const char *text, size_t size, uint32_t characters[UNICODE_MAX_CLUSTER])
{
    const utf8proc_option_t options = UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    utf8proc_int32_t *buffer = (utf8proc_int32_t *)characters;
    utf8proc_ssize_t count =
        utf8proc_decompose((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)size, buffer,
                           UNICODE_MAX_CLUSTER, options);

    if (count <= 0 || count > UNICODE_MAX_CLUSTER)
        return 0;
    count = utf8proc_normalize_utf32(buffer, count, options);
    return count < 0 ? 0 : (size_t)count;
}

size_t unicode_cluster_size(const char *text, size_t size)
{
    uint32_t character = 0;
    size_t length = cgram_utf8_next(text, size, &character);

    for (size_t more; (more = cgram_utf8_next(text + length, size - length, &character)) > 0;) {
        utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);

        if (category < UTF8PROC_CATEGORY_MN || category > UTF8PROC_CATEGORY_ME)
            break;
        length += more;
    }
    return length;
}

bool unicode_visible(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);

    return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO) ||
           (category >= UTF8PROC_CATEGORY_ND && category <= UTF8PROC_CATEGORY_SO);
}

struct printable unicode_printable(uint32_t character)
{
    struct printable printable;

    if (unicode_visible(character))
        snprintf(printable.text, sizeof printable.text, "%s", cgram_utf8_of(character).text);
    else
        snprintf(printable.text, sizeof printable.text, "U+%04X", (unsigned)character);
    return printable;
}

bool cgram_character_parse(const char *text, size_t size, uint32_t *character)
{
    struct span digits = {text, size};
    struct cgram_utf8 spelled;
    uint32_t characters[UNICODE_MAX_CLUSTER];
    long value;

    if (span_skip_prefix(&digits, "u+")) {
        if (!span_number(digits, 16, 1, 0x10ffff, &value))
            return false;
        spelled = cgram_utf8_of((uint32_t)value);
        text = spelled.text;
        size = strlen(text);
    }
    size_t count = unicode_compose(text, size, characters);
    /* Keyboards add a variation selector to symbols such as the heart. */
    if (count == 2 && (characters[1] == 0xfe0e || characters[1] == 0xfe0f))
        count = 1;
    if (count != 1 || characters[0] == 0)
        return false;
    *character = characters[0];
    return true;
}
