#include "catalog_syntax.h"

#include <cgram/text.h>
#include <string.h>

static const char byte_order_mark[] = "\xef\xbb\xbf";

struct po_reader po_reader_start(struct span text, const char *name,
                                 const struct po_encoding *encoding, struct cgram_report *report)
{
    return (struct po_reader){
        .rest = text, .place = {name, 1, 1}, .report = report, .encoding = encoding};
}

void po_reader_release(struct po_reader *reader)
{
    cgram_buffer_release(&reader->context);
    cgram_buffer_release(&reader->id);
    cgram_buffer_release(&reader->text);
    cgram_buffer_release(&reader->unused);
}

bool po_reader_at_header(const struct po_reader *reader)
{
    return !reader->has_context && reader->id.size == 0;
}

bool po_reader_out_of_memory(const struct po_reader *reader)
{
    return reader->context.failed || reader->id.failed || reader->text.failed ||
           reader->unused.failed;
}

/* The next byte, or 0 at the end. */
static int peek(const struct po_reader *reader)
{
    return reader->rest.size > 0 ? (uint8_t)reader->rest.text[0] : 0;
}

static bool next_is_one_of(const struct po_reader *reader, const char *bytes)
{
    return peek(reader) != 0 && strchr(bytes, peek(reader));
}

static bool next_is(const struct po_reader *reader, const char *text)
{
    return reader->rest.size >= strlen(text) && memcmp(reader->rest.text, text, strlen(text)) == 0;
}

static bool at_line_end(const struct po_reader *reader)
{
    return reader->rest.size == 0 || next_is_one_of(reader, "\r\n");
}

static void advance(struct po_reader *reader, size_t size)
{
    for (; size > 0; size--) {
        int byte = peek(reader);

        reader->rest = (struct span){reader->rest.text + 1, reader->rest.size - 1};
        if (byte == '\n' || (byte == '\r' && peek(reader) != '\n')) {
            reader->place.line++;
            reader->place.column = 1;
        } else if ((byte & 0xc0) != 0x80) {
            reader->place.column++;
        }
    }
}

static bool skip(struct po_reader *reader, const char *text)
{
    bool found = next_is(reader, text);

    if (found)
        advance(reader, strlen(text));
    return found;
}

/* Reads up to the end of the line, or to one of the given bytes. */
static struct span read_until(struct po_reader *reader, const char *ends)
{
    const char *start = reader->rest.text;

    while (!at_line_end(reader) && !next_is_one_of(reader, ends))
        advance(reader, 1);
    return (struct span){start, (size_t)(reader->rest.text - start)};
}

static void read_comment(struct po_reader *reader)
{
    if (skip(reader, "#~")) {
        /* The flags above an obsolete entry are that entry's. */
        reader->fuzzy_ahead = false;
    } else if (skip(reader, "#,") || skip(reader, "#!")) {
        while (!at_line_end(reader)) {
            reader->fuzzy_ahead |= span_is(read_until(reader, ", \t"), "fuzzy");
            if (!at_line_end(reader))
                advance(reader, 1);
        }
    }
    read_until(reader, "");
}

static void skip_blanks_and_comments(struct po_reader *reader)
{
    for (;;) {
        /* Ctrl-Z ends a file from a DOS editor. */
        if (next_is_one_of(reader, " \t\r\n\f\v\x1a"))
            advance(reader, 1);
        else if (peek(reader) == '#')
            read_comment(reader);
        else if (skip(reader, byte_order_mark))
            reader->place.column--;
        else if (!skip(reader, "\u00a0"))
            return;
    }
}

static bool fail_expecting(struct po_reader *reader, const char *expected)
{
    struct cgram_place place = reader->place;

    if (reader->rest.size == 0)
        return cgram_error(reader->report, place,
                           "the file ends where %s should follow; it may have been cut off",
                           expected);
    if (next_is(reader, "<<<<<<<") || next_is(reader, "=======") || next_is(reader, ">>>>>>>") ||
        next_is(reader, "|||||||"))
        return cgram_error(reader->report, place,
                           "this line marks a merge conflict; keep one version of the text, and "
                           "delete the marks");
    if (next_is(reader, "“") || next_is(reader, "„") || next_is(reader, "”") ||
        next_is(reader, "«") || next_is(reader, "'"))
        return cgram_error(reader->report, place,
                           "a string in a .po file needs straight double quotes (\") around it");

    /* Text straight after a closing quote: most likely that quote was meant as text. */
    bool after_quote = place.column > 1 && reader->rest.text[-1] == '"';
    struct span found = read_until(reader, "");
    return cgram_error(reader->report, place, "expected %s, but found: %.*s%s", expected,
                       SPAN_SHOWN(found),
                       after_quote ? "; inside a string, write a quote as \\\"" : "");
}

static int digit_value(int byte)
{
    if (byte >= '0' && byte <= '9')
        return byte - '0';
    byte |= 0x20;
    return byte >= 'a' && byte <= 'f' ? byte - 'a' + 10 : 16;
}

/* -1 if there is no digit, and above 255 if the number is. */
static int read_number(struct po_reader *reader, int base, size_t most_digits)
{
    int value = -1;

    for (; most_digits > 0 && digit_value(peek(reader)) < base; most_digits--) {
        if (value <= UINT8_MAX)
            value = (value < 0 ? 0 : value * base) + digit_value(peek(reader));
        advance(reader, 1);
    }
    return value;
}

static bool read_escape(struct po_reader *reader, struct cgram_buffer *bytes)
{
    static const char letters[] = "ntbrfva\\\"", meanings[] = "\n\t\b\r\f\v\a\\\"";
    struct cgram_place place = reader->place;

    advance(reader, 1);
    /* A backslash at the end of a line joins the next line to it. */
    if (skip(reader, "\r\n") || skip(reader, "\n") || skip(reader, "\r"))
        return true;
    if (next_is_one_of(reader, letters)) {
        cgram_buffer_putc(bytes, meanings[strchr(letters, peek(reader)) - letters]);
        advance(reader, 1);
        return true;
    }

    int value = skip(reader, "x") ? read_number(reader, 16, SIZE_MAX) : read_number(reader, 8, 3);
    if (value < 0)
        return cgram_error(reader->report, place,
                           "this backslash starts no escape that gettext knows; to show a "
                           "backslash, write \\\\");
    if (value == 0 || value > UINT8_MAX)
        return cgram_error(reader->report, place,
                           "an escape stands for one byte, from 1 to 255; type the character "
                           "itself instead");
    cgram_buffer_putc(bytes, (char)value);
    return true;
}

/* Escapes give bytes in the file's encoding, and several in a row may make one character. */
static bool read_escapes(struct po_reader *reader, struct cgram_buffer *text)
{
    struct cgram_buffer bytes = {0};
    bool ok = true;

    while (ok && peek(reader) == '\\')
        ok = read_escape(reader, &bytes);
    po_encoding_convert(reader->encoding, (struct span){cgram_buffer_text(&bytes), bytes.size},
                        text);
    text->failed |= bytes.failed;
    cgram_buffer_release(&bytes);
    return ok;
}

static bool read_quoted(struct po_reader *reader, struct cgram_buffer *text)
{
    struct cgram_place place = reader->place;

    advance(reader, 1);
    for (;;) {
        struct span plain = read_until(reader, "\"\\");

        cgram_buffer_append(text, plain.text, plain.size);
        if (skip(reader, "\""))
            return true;
        if (at_line_end(reader))
            return cgram_error(reader->report, place,
                               "this string has no closing quote; end it with \" on the same line");
        if (!read_escapes(reader, text))
            return false;
    }
}

/* The string after a keyword, which may be split into any number of quoted parts. */
static bool read_string(struct po_reader *reader, struct cgram_buffer *text)
{
    cgram_buffer_truncate(text, 0);
    skip_blanks_and_comments(reader);
    if (peek(reader) != '"')
        return fail_expecting(reader, "a string in double quotes");

    struct cgram_place place = reader->place;
    for (; peek(reader) == '"'; skip_blanks_and_comments(reader))
        if (!read_quoted(reader, text))
            return false;
    if (text->failed)
        return cgram_out_of_memory(reader->report);
    return !reader->encoding ||
           po_encoding_check(reader->encoding, (struct span){cgram_buffer_text(text), text->size},
                             place, reader->report);
}

static bool skip_keyword(struct po_reader *reader, const char *keyword)
{
    struct po_reader ahead = *reader;

    if (!skip(&ahead, keyword) || peek(&ahead) == '_' ||
        (peek(&ahead) >= 'a' && peek(&ahead) <= 'z'))
        return false;
    *reader = ahead;
    return true;
}

static bool read_plural_forms(struct po_reader *reader)
{
    int form = 0;

    do {
        struct cgram_place place = reader->place;
        int found = -1;

        skip_blanks_and_comments(reader);
        if (skip(reader, "[")) {
            skip_blanks_and_comments(reader);
            found = read_number(reader, 10, SIZE_MAX);
            skip_blanks_and_comments(reader);
        }
        if (found != form || !skip(reader, "]"))
            return cgram_error(reader->report, place,
                               "expected msgstr[%d]: after msgid_plural, the translations are "
                               "numbered from 0",
                               form);
        if (!read_string(reader, form++ == 0 ? &reader->text : &reader->unused))
            return false;
    } while (skip_keyword(reader, "msgstr"));
    return true;
}

bool po_reader_has_entry(struct po_reader *reader)
{
    skip_blanks_and_comments(reader);
    /* A domain only names the file that msgfmt writes. */
    while (skip_keyword(reader, "domain")) {
        read_until(reader, "");
        skip_blanks_and_comments(reader);
    }
    return reader->rest.size > 0;
}

bool po_reader_read_entry(struct po_reader *reader)
{
    reader->has_context = skip_keyword(reader, "msgctxt");
    if (reader->has_context && !read_string(reader, &reader->context))
        return false;
    if (!skip_keyword(reader, "msgid"))
        return fail_expecting(reader, "msgid");
    if (!read_string(reader, &reader->id))
        return false;

    bool plural = skip_keyword(reader, "msgid_plural");
    if (plural && !read_string(reader, &reader->unused))
        return false;

    reader->text_place = reader->place;
    reader->fuzzy = reader->fuzzy_ahead;
    reader->fuzzy_ahead = false;
    if (!skip_keyword(reader, "msgstr"))
        return fail_expecting(reader, plural ? "msgstr[0]" : "msgstr");
    if (!plural && peek(reader) == '[')
        return cgram_error(reader->report, reader->text_place,
                           "a numbered msgstr needs a msgid_plural above it; add that, or delete "
                           "the number");
    return plural ? read_plural_forms(reader) : read_string(reader, &reader->text);
}
