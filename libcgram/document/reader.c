#include "reader.h"
#include "item_list.h"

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

bool reader_keep_loose_comments(struct reader *reader, struct span lines)
{
    struct item *item;

    if (!has_comment(lines))
        return true;
    item = item_insert(reader->document, reader->document->last, ITEM_COMMENT, span_of(""),
                       reader->report);
    return item && (remark_add(&item->remarks, 0, lines) || cgram_out_of_memory(reader->report));
}

bool reader_split_off_loose_comments(struct reader *reader)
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
    return reader_keep_loose_comments(reader, loose);
}

bool reader_enter_item(struct reader *reader, struct item *item)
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

    return reader_enter_item(reader, item) ? item : NULL;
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
