#include "catalog_encoding.h"

#include "system/system.h"

#include <cgram/text.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

static bool is_utf8(struct span text, bool *beyond_ascii)
{
    for (size_t at = 0, size; at < text.size; at += size) {
        size = cgram_utf8_next(text.text + at, text.size - at, &(uint32_t){0});
        if (size == 0)
            return false;
        *beyond_ascii |= size > 1;
    }
    return true;
}

static struct span charset_of(const char *header)
{
    for (struct span rest = span_of(header); rest.size > 0; rest.text++, rest.size--) {
        if (span_skip_prefix(&rest, "charset=")) {
            rest.text += strspn(rest.text, " \"");
            return (struct span){rest.text, strcspn(rest.text, " \t\r\n;\"")};
        }
    }
    return span_of("");
}

/* "CHARSET" is what a template has. A file in UTF-16 was converted before it came here. */
static bool reads_as_utf8(struct span name)
{
    return name.size == 0 || span_is(name, "CHARSET") || span_is(name, "ASCII") ||
           span_is(name, "US-ASCII") || span_is(name, "ANSI_X3.4-1968") ||
           span_skip_prefix(&name, "UTF");
}

static const char *system_name(const struct po_encoding *encoding)
{
    /* Strict Shift JIS has a yen sign in place of the backslash. */
    return span_is(span_of(encoding->name), "SHIFT_JIS") ? "CP932" : encoding->name;
}

static bool keeps_syntax(const struct po_encoding *encoding)
{
    static const char syntax[] = "msgid \"\\n\" #,~[0]\n";
    char text[SYSTEM_DECODED_BYTES(sizeof syntax)];
    size_t size;

    return system_decode(system_name(encoding), syntax, strlen(syntax), text, &size)
               ? strcmp(text, syntax) == 0
               : errno == ENOMEM;
}

bool po_encoding_choose(struct po_encoding *encoding, const char *header, struct span file,
                        struct cgram_place place, struct cgram_report *report)
{
    struct span name = charset_of(header);
    bool beyond_ascii = false;

    if (reads_as_utf8(name))
        return true;
    /* A text editor saves in UTF-8 and leaves the header as it was. */
    if (is_utf8(file, &beyond_ascii) && beyond_ascii) {
        cgram_warning(report, place,
                      "the header says charset=%.*s, but the file is UTF-8 and is read as that; "
                      "write charset=UTF-8",
                      SPAN_SHOWN(name));
        return true;
    }
    if (!span_copy(name, encoding->name, sizeof encoding->name) || !keeps_syntax(encoding))
        return cgram_error(report, place,
                           "cannot read the header's charset \"%.*s\"; save the file as UTF-8, and "
                           "write charset=UTF-8",
                           SPAN_SHOWN(name));
    return true;
}

void po_encoding_convert(const struct po_encoding *encoding, struct span bytes,
                         struct cgram_buffer *text)
{
    if (!encoding || !*encoding->name) {
        cgram_buffer_append(text, bytes.text, bytes.size);
        return;
    }
    char *decoded = malloc(SYSTEM_DECODED_BYTES(bytes.size));
    size_t size = 0;

    if (decoded && (system_decode(system_name(encoding), bytes.text, bytes.size, decoded, &size) ||
                    errno == EILSEQ))
        cgram_buffer_append(text, decoded, size);
    else
        text->failed = true;
    free(decoded);
}

bool po_encoding_check(const struct po_encoding *encoding, struct span converted,
                       struct cgram_place place, struct cgram_report *report)
{
    if (is_utf8(converted, &(bool){false}) && !memchr(converted.text, 0, converted.size))
        return true;
    return cgram_error(report, place,
                       "this string is not valid %s; save the file as UTF-8, or name its encoding "
                       "after \"charset=\" in the header",
                       *encoding->name ? encoding->name : "UTF-8");
}
