#include "text_decode.h"
#include "span.h"

#include <string.h>

struct decoder {
    const char *name;
    struct cgram_buffer *text;
    struct cgram_report *report;
    unsigned line;
    bool warned;
    bool keeps_comments;
};

enum encoding {
    BYTES,
    UTF16_LITTLE,
    UTF16_BIG
};

static enum encoding detect_encoding(const uint8_t *bytes, size_t size)
{
    size_t zeros[2] = {0, 0};
    size_t sample = size < 1024 ? size : 1024;

    if (size >= 2 && bytes[0] == 0xff && bytes[1] == 0xfe)
        return UTF16_LITTLE;
    if (size >= 2 && bytes[0] == 0xfe && bytes[1] == 0xff)
        return UTF16_BIG;
    /* With no byte order mark: in UTF-16, every other byte of ASCII text is zero. */
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes[i] == 0;
    if (zeros[1] > sample / 8 && zeros[0] <= zeros[1] / 8)
        return UTF16_LITTLE;
    if (zeros[0] > sample / 8 && zeros[1] <= zeros[0] / 8)
        return UTF16_BIG;
    return BYTES;
}

static uint32_t utf16_unit(const uint8_t *bytes, enum encoding encoding)
{
    return (uint32_t)(encoding == UTF16_BIG ? bytes[0] << 8 | bytes[1] : bytes[1] << 8 | bytes[0]);
}

static bool convert_utf16(const uint8_t *bytes, size_t size, enum encoding encoding,
                          struct cgram_buffer *utf8)
{
    if (size % 2 != 0)
        return false;
    for (size_t i = 0; i < size; i += 2) {
        uint32_t character = utf16_unit(bytes + i, encoding);

        if (character >= 0xd800 && character < 0xdc00 && i + 2 < size) {
            uint32_t low = utf16_unit(bytes + i + 2, encoding);

            if (low >= 0xdc00 && low < 0xe000) {
                character = 0x10000 + ((character & 0x3ff) << 10 | (low & 0x3ff));
                i += 2;
            }
        }
        if (character == 0 || (character >= 0xd800 && character < 0xe000))
            return false;
        cgram_buffer_puts(utf8, cgram_utf8_of(character).text);
    }
    return true;
}

static uint32_t from_windows_1252(uint8_t byte)
{
    /* Where it departs from Latin-1. */
    static const uint16_t from_0x80[32] = {
        0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd, 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
    };

    return byte >= 0x80 && byte < 0xa0 ? from_0x80[byte - 0x80] : byte;
}

static size_t valid_utf8_size(const char *line, size_t size)
{
    size_t valid = 0;
    uint32_t character;

    while (valid < size) {
        size_t length = (uint8_t)line[valid] < 0x80
                            ? 1
                            : cgram_utf8_next(line + valid, size - valid, &character);

        if (length == 0)
            break;
        valid += length;
    }
    return valid;
}

/* Whether a comment starts in the line, in any language that can be imported. A sign after a
 * quote does not count. */
static bool has_comment_sign(const char *line, size_t size)
{
    for (size_t i = 0; i < size && line[i] != '"'; i++)
        if (strchr("#;'*", line[i]) ||
            (i > 0 && line[i] == line[i - 1] && (line[i] == '/' || line[i] == '-')))
            return true;
    return false;
}

static bool is_comment_line(const char *line, size_t size)
{
    size_t at = 0;

    while (at < size && is_space_or_tab(line[at]))
        at++;
    return at + 1 < size && line[at] == '/' && line[at + 1] == '/';
}

static void decode_line(struct decoder *decoder, const char *line, size_t size)
{
    /* Joining files leaves a byte order mark at the start of any line. */
    if (size >= 3 && memcmp(line, "\xef\xbb\xbf", 3) == 0) {
        line += 3;
        size -= 3;
    }
    size_t valid = valid_utf8_size(line, size);
    if (valid == size || (decoder->keeps_comments && is_comment_line(line, size))) {
        cgram_buffer_append(decoder->text, line, size);
        return;
    }
    if (!decoder->warned && !has_comment_sign(line, valid)) {
        cgram_warning(decoder->report,
                      (struct cgram_place){decoder->name, decoder->line, (unsigned)valid + 1},
                      "this line is not UTF-8, so byte 0x%02x is read as Windows-1252 \"%s\"; if "
                      "that is wrong, save the file as UTF-8",
                      (uint8_t)line[valid],
                      cgram_utf8_of(from_windows_1252((uint8_t)line[valid])).text);
        decoder->warned = true;
    }
    for (size_t i = 0; i < size; i++)
        cgram_buffer_puts(decoder->text, cgram_utf8_of(from_windows_1252((uint8_t)line[i])).text);
}

static void decode_lines(struct decoder *decoder, const char *text, size_t size)
{
    /* DOS editors end a file with Ctrl-Z. */
    if (size > 0 && text[size - 1] == '\x1a')
        size--;
    for (size_t start = 0; start < size;) {
        size_t end = start;

        while (end < size && text[end] != '\n' && text[end] != '\r')
            end++;
        decoder->line++;
        decode_line(decoder, text + start, end - start);
        if (end < size)
            cgram_buffer_putc(decoder->text, '\n');
        start = end + (end + 1 < size && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1);
    }
}

static bool decode(struct decoder decoder, const void *bytes, size_t size)
{
    struct cgram_buffer *text = decoder.text;
    struct cgram_report *report = decoder.report;
    struct cgram_place place = {.file = decoder.name};
    size_t start = text->size;
    struct cgram_buffer utf8 = {0};

    if (size > CGRAM_MAX_TEXT_BYTES)
        return cgram_error(report, place, "the text is larger than the limit of %zu MiB",
                           CGRAM_MAX_TEXT_BYTES >> 20);

    enum encoding encoding = detect_encoding(bytes, size);
    bool is_text = encoding == BYTES ? size == 0 || !memchr(bytes, 0, size)
                                     : convert_utf16(bytes, size, encoding, &utf8);
    if (is_text && encoding == BYTES)
        decode_lines(&decoder, bytes, size);
    else if (is_text)
        decode_lines(&decoder, utf8.data, utf8.size);

    bool failed = utf8.failed || text->failed;
    cgram_buffer_release(&utf8);
    if (!is_text)
        return cgram_error(report, place, "this is not text in UTF-8 or UTF-16; save it as UTF-8");
    if (failed)
        return cgram_out_of_memory(report);
    return cgram_text_check_conflict(cgram_buffer_text(text) + start, text->size - start,
                                     decoder.name, report);
}

bool cgram_text_decode(const void *bytes, size_t size, const char *name, struct cgram_buffer *text,
                       struct cgram_report *report)
{
    return decode((struct decoder){.name = name, .text = text, .report = report}, bytes, size);
}

bool text_decode_keeping_comments(const void *bytes, size_t size, const char *name,
                                  struct cgram_buffer *text, struct cgram_report *report)
{
    return decode(
        (struct decoder){.name = name, .text = text, .report = report, .keeps_comments = true},
        bytes, size);
}
