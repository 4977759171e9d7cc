/* Reads a .cgram file: its statements, settings and comments. */
#include "reader.h"
#include "base/text.h"
#include "source.h"

#include <string.h>

void reader_advance(struct reader *reader)
{
    reader->more = scanner_next_line(&reader->scanner);
}

static bool has_comment(struct span lines)
{
    return memchr(lines.text, '/', lines.size) != NULL;
}

static bool keep_remark(struct reader *reader, struct span lines)
{
    reader->remarks_end = remark_add(reader->remarks_end, reader->lines_in_item, lines);
    return reader->remarks_end || cgram_out_of_memory(reader->report);
}

static bool keep_loose_comments(struct reader *reader, struct span lines)
{
    struct item *item;

    if (!has_comment(lines))
        return true;
    item = item_insert(reader->document, reader->document->last, ITEM_COMMENT, span_of(""),
                       reader->report);
    return item && (remark_add(&item->remarks, 0, lines) || cgram_out_of_memory(reader->report));
}

/* A comment that a blank line parts from the next statement is not about it, and must outlive it.
 * Leaves the rest as the scanner's skipped lines. */
static bool split_off_loose_comments(struct reader *reader)
{
    struct span *lines = &reader->scanner.skipped;
    size_t last_blank = 0, line = 0;

    for (size_t at = 0; at < lines->size; at++) {
        if (lines->text[at] != '\n')
            continue;
        if (!has_comment((struct span){lines->text + line, at - line}))
            last_blank = line;
        line = at + 1;
    }

    struct span loose = {lines->text, last_blank};
    if (has_comment(loose))
        *lines = (struct span){lines->text + last_blank, lines->size - last_blank};
    return keep_loose_comments(reader, loose);
}

static bool adopt(struct reader *reader, struct item *item)
{
    if (!item)
        return false;
    reader->remarks_end = &item->remarks;
    reader->lines_in_item = 0;
    return reader->scanner.skipped.size == 0 || keep_remark(reader, reader->scanner.skipped);
}

struct item *reader_start_item(struct reader *reader, enum cgram_kind kind)
{
    struct span name = scanner_word(&reader->scanner);
    struct item *item = item_append(reader->document, kind, name,
                                    scanner_place(&reader->scanner, name.text), reader->report);

    return adopt(reader, item) ? item : NULL;
}

bool reader_take_line(struct reader *reader)
{
    reader->lines_in_item++;
    return !has_comment(reader->scanner.skipped) || keep_remark(reader, reader->scanner.skipped);
}

struct option reader_option(struct reader *reader)
{
    struct scanner *scanner = &reader->scanner;
    struct span word = scanner_word(scanner);
    struct option option = {word, word, {word.text + word.size, 0}};
    bool has_sign = span_split(word, '=', &option.key, &option.value);

    if (!has_sign && !scanner_at_end(scanner) && *scanner->at == '=') {
        option.value = scanner_word(scanner);
        has_sign = span_skip_prefix(&option.value, "=");
    }
    if (has_sign && option.value.size == 0)
        option.value = scanner_word(scanner);
    option.typed.size = (size_t)(option.value.text + option.value.size - word.text);
    return option;
}

bool reader_unquote(struct reader *reader, struct span *value)
{
    struct scanner *scanner = &reader->scanner;
    const char *start = value->text + 1, *last_quote = scanner->end - 1;

    if (value->size == 0 || value->text[0] != '"')
        return true;
    while (*last_quote != '"')
        last_quote--;
    if (last_quote < start)
        return cgram_error(reader->report, scanner_place(scanner, scanner->end),
                           "this %s needs a closing quote", reader_at_row(reader) ? "row" : "text");
    scanner->at = last_quote;
    if (scanner_word(scanner).size > 1)
        scanner->at = last_quote + 1;
    *value = (struct span){start, (size_t)(last_quote - start)};
    return true;
}

bool reader_at_row(const struct reader *reader)
{
    return reader->more && *reader->scanner.at == '"';
}

bool reader_row(struct reader *reader, struct span *text)
{
    *text = (struct span){reader->scanner.at, 1};
    return reader_unquote(reader, text) && scanner_finish(&reader->scanner) &&
           reader_take_line(reader);
}

bool reader_bad_option(struct reader *reader, struct option option, const char *expected)
{
    struct span comment = option.typed;

    if (span_skip_prefix(&comment, "//"))
        expected = "a line of its own for a comment";
    return cgram_error(reader->report, scanner_place(&reader->scanner, option.typed.text),
                       "unexpected \"%.*s\": use %s", SPAN_SHOWN(option.typed), expected);
}

static struct item *add_setting(struct reader *reader, enum setting setting, struct span value)
{
    struct cgram_document *document = reader->document;
    struct item *item = item_insert(document, document->last, ITEM_SETTING, value, reader->report);

    if (!adopt(reader, item))
        return NULL;
    item->index = setting;
    item->line = reader->scanner.number;
    document->settings[setting] = item;
    return item;
}

static bool read_setting(struct reader *reader, enum setting setting)
{
    struct scanner *scanner = &reader->scanner;
    struct cgram_document *document = reader->document;
    bool has_spaces = setting == SETTING_ROM || setting == SETTING_ALPHABET;
    struct span value = has_spaces ? scanner_rest(scanner) : scanner_word(scanner);
    struct cgram_place place = scanner_place(scanner, value.text);
    const char *keyword = setting_keyword(setting);

    if (document->settings[setting])
        return cgram_error(reader->report, place, "\"%s\" is already given in line %u; remove one",
                           keyword, document->settings[setting]->line);
    if (setting == SETTING_CELL && cgram_document_count(document, CGRAM_GLYPH) > 0)
        return cgram_error(reader->report, place, "move \"cell\" above the first glyph");
    if (value.size == 0)
        return cgram_error(reader->report, place, "\"%s\" needs a value", keyword);

    struct item *item = scanner_finish(scanner) ? add_setting(reader, setting, value) : NULL;
    if (!item)
        return false;
    item->column = place.column;
    reader_advance(reader);
    /* The file's own cell says how many rows its glyphs have, so it counts in any case. */
    return (setting != SETTING_CELL && setting_given(reader->overrides, setting)) ||
           setting_use(document, setting, item->name, place, reader->report);
}

/* The path may hold spaces, and may stand in quotes. */
static bool read_language(struct reader *reader)
{
    struct scanner *scanner = &reader->scanner;
    struct span tag = scanner_word(scanner), file = {scanner->at, 0};
    bool capitals = false;

    while (!scanner_at_end(scanner)) {
        struct span word = scanner_word(scanner);

        if (span_skip_prefix(&(struct span){word.text, word.size}, "//") && file.size > 0)
            return reader_bad_option(reader, (struct option){.typed = word}, "");
        capitals = span_is(word, "capitals") && scanner_at_end(scanner);
        if (file.size == 0)
            file.text = word.text;
        if (!capitals)
            file.size = (size_t)(word.text + word.size - file.text);
    }
    if (file.size >= 2 && file.text[0] == '"' && file.text[file.size - 1] == '"')
        file = (struct span){file.text + 1, file.size - 2};
    if (!adopt(reader, language_add(reader->document, reader->document->last, tag, file, capitals,
                                    scanner_place(scanner, tag.text), reader->report)))
        return false;
    reader_advance(reader);
    return true;
}

static bool read_statement(struct reader *reader)
{
    struct scanner *scanner = &reader->scanner;
    bool dots = scanner_at_dots(scanner);
    struct span keyword = scanner_word(scanner);
    struct cgram_place place = scanner_place(scanner, keyword.text);

    if (span_is(keyword, "glyph"))
        return read_glyph(reader);
    if (span_is(keyword, "field"))
        return read_field(reader);
    if (span_is(keyword, "screen"))
        return read_screen(reader);
    if (span_is(keyword, "language"))
        return read_language(reader);
    for (enum setting setting = 0; setting < SETTINGS; setting++)
        if (span_is(keyword, setting_keyword(setting)))
            return read_setting(reader, setting);
    if (dots)
        return cgram_error(reader->report, place,
                           "these dots belong to no glyph: put \"glyph NAME\" above them (a "
                           "comment starts with //)");
    if (keyword.text[0] == '"')
        return cgram_error(reader->report, place,
                           "this row belongs to no screen: put \"screen NAME\" above it");
    return cgram_error(reader->report, place,
                       "unexpected \"%.*s\": a line starts with glyph, field, screen, panel, rom, "
                       "cell, colors, alphabet, language or //; dots are # and . and a row stands "
                       "in straight quotes",
                       SPAN_SHOWN(keyword));
}

static struct cgram_document *read_text(const char *text, const char *name,
                                        const struct cgram_settings *overrides,
                                        struct cgram_report *report)
{
    struct reader reader = {
        .document = document_empty(name, report), .overrides = overrides, .report = report};

    if (!reader.document)
        return NULL;
    reader.scanner = scanner_start(text, reader.document->name, report);

    bool good = scanner_header(&reader.scanner, "cgram", CGRAM_FILE_VERSION) &&
                add_setting(&reader, SETTING_VERSION, span_of(""));
    for (reader_advance(&reader); good && reader.more;)
        good = split_off_loose_comments(&reader) && read_statement(&reader);
    if (good && keep_loose_comments(&reader, reader.scanner.skipped))
        return reader.document;
    cgram_document_free(reader.document);
    return NULL;
}

struct cgram_document *cgram_document_parse(const void *bytes, size_t size, const char *name,
                                            const struct cgram_settings *overrides,
                                            struct cgram_report *report)
{
    struct cgram_buffer text = {0};
    struct cgram_document *document = NULL;

    if (text_decode_keeping_comments(bytes, size, name, &text, report))
        document = read_text(cgram_buffer_text(&text), name, overrides, report);
    cgram_buffer_release(&text);
    if (document && cgram_document_apply(document, overrides, report) &&
        settings_complete(document, report))
        return document;
    cgram_document_free(document);
    return NULL;
}

struct cgram_document *document_of_asset(const struct cgram_asset *asset,
                                         struct cgram_report *report)
{
    return read_text(asset->text, asset->path, NULL, report);
}
