#include "row.h"
#include "base/unicode.h"

bool row_reads_as_code(struct span name, uint8_t *code)
{
    long number;

    if (!span_skip_prefix(&name, "0x") || !span_number(name, 16, 0, UINT8_MAX, &number))
        return false;
    *code = (uint8_t)number;
    return true;
}

static struct token token_in_braces(struct span row)
{
    struct token token = {.kind = TOKEN_UNCLOSED, .typed = {row.text, 1}, .content = {row.text, 1}};
    size_t end = 1;

    while (end < row.size && row.text[end] != '{' && row.text[end] != '}')
        end++;
    if (end < row.size && end == 1 && row.text[end] == '{') {
        token.kind = TOKEN_TEXT;
        token.typed.size = 2;
    } else if (end < row.size && end > 1 && row.text[end] == '}') {
        token.typed.size = end + 1;
        token.content = (struct span){row.text + 1, end - 1};
        token.kind = row_reads_as_code(token.content, &token.code) ? TOKEN_CODE : TOKEN_NAME;
    }
    return token;
}

bool row_next(struct span *row, struct token *token)
{
    if (row->size == 0)
        return false;
    if (row->text[0] == '{') {
        *token = token_in_braces(*row);
    } else {
        struct span cluster = {row->text, unicode_cluster_size(row->text, row->size)};

        *token = (struct token){.kind = TOKEN_TEXT, .typed = cluster, .content = cluster};
    }
    *row = (struct span){row->text + token->typed.size, row->size - token->typed.size};
    return true;
}

bool row_check(struct span row, struct cgram_place place, struct cgram_report *report)
{
    if (row.size > CGRAM_MAX_ROW_BYTES)
        return cgram_error(report, place, "this row is longer than the limit of %d bytes",
                           CGRAM_MAX_ROW_BYTES);
    for (size_t at = 0, size; at < row.size; at += size, place.column += (place.column > 0)) {
        uint32_t character = 0;

        size = cgram_utf8_next(row.text + at, row.size - at, &character);
        if (size == 0)
            return cgram_error(report, place,
                               "byte 0x%02x is not UTF-8; write {0x%02X} for a raw code",
                               (uint8_t)row.text[at], (uint8_t)row.text[at]);
        if (character == '\n' || character == '\r')
            return cgram_error(report, place,
                               "a row cannot hold a line break; give each row apart");
    }
    return true;
}
