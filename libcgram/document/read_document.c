#include "read_document.h"
#include "base/text_decode.h"
#include "item_list.h"
#include "language_item.h"
#include "read_statements.h"
#include "settings.h"

static struct item *add_setting(struct reader *reader, enum setting setting, struct span value)
{
    struct cgram_document *document = reader->document;
    struct item *item = item_insert(document, document->last, ITEM_SETTING, value, reader->report);

    if (!reader_enter_item(reader, item))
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
    if (!reader_enter_item(reader, language_add(reader->document, reader->document->last, tag, file,
                                                capitals, scanner_place(scanner, tag.text),
                                                reader->report)))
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
        good = reader_split_off_loose_comments(&reader) && read_statement(&reader);
    if (good && reader_keep_loose_comments(&reader, reader.scanner.skipped))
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
