/* Reads a "field" statement, with a choice's rows. */
#include "field_item.h"
#include "read_statements.h"
#include "typed_rows.h"

#include <stdlib.h>
#include <string.h>

struct field_options {
    struct cgram_field field;
    struct cgram_field_details details;
    struct span text;
    bool has_decimals;
};

static const char *options_of(const struct cgram_field *field)
{
    if (cgram_field_is_bar(field))
        return "length=, min=, max=, steps= or value=";
    if (field->kind == CGRAM_FIELD_TEXT)
        return "length=, rows=, align=, scroll=, keep= or value=\"text in quotes\"";
    if (field->kind == CGRAM_FIELD_CHOICE)
        return "length=, rows=, align=, scroll= or value=, and a line for each row";
    return "digits=, decimals=, zeros, colon, align=, value= or, if big, height=";
}

/* Each is NULL if the field's kind has no such option. */
static unsigned *count_option(struct field_options *options, struct span key)
{
    struct cgram_field *field = &options->field;
    bool bar = cgram_field_is_bar(field), box = cgram_field_is_box(field);

    if (span_is(key, "length"))
        return bar || box ? &field->length : NULL;
    if (span_is(key, "steps"))
        return bar ? &field->steps : NULL;
    if (span_is(key, "rows"))
        return box ? &field->height : NULL;
    if (span_is(key, "height"))
        return field->kind == CGRAM_FIELD_BIG ? &field->height : NULL;
    if (span_is(key, "keep"))
        return field->kind == CGRAM_FIELD_TEXT ? &options->details.keep : NULL;
    if (span_is(key, "digits"))
        return bar || box ? NULL : &field->digits;
    return span_is(key, "decimals") && !bar && !box ? &field->decimals : NULL;
}

static int32_t *amount_option(struct field_options *options, struct span key)
{
    if (span_is(key, "value"))
        return &options->field.value;
    if (!cgram_field_is_bar(&options->field))
        return NULL;
    return span_is(key, "min")   ? &options->details.min
           : span_is(key, "max") ? &options->field.max
                                 : NULL;
}

static bool read_number(struct reader *reader, struct option option, struct field_options *options)
{
    unsigned *count = count_option(options, option.key);
    int32_t *amount = amount_option(options, option.key);
    long number;

    if (!count && !amount)
        return reader_bad_option(reader, option, options_of(&options->field));
    if (!span_number(option.value, 10, count ? 0 : INT32_MIN, INT32_MAX, &number))
        return reader_bad_option(reader, option,
                                 count ? "a whole number"
                                 : options->field.kind == CGRAM_FIELD_CHOICE
                                     ? "the number of a row, from 0"
                                     : "a whole number: 215 shows as 21.5 with decimals=1");
    if (count)
        *count = (unsigned)number;
    else
        *amount = (int32_t)number;
    options->has_decimals = options->has_decimals || count == &options->field.decimals;
    return true;
}

static bool read_align(struct reader *reader, struct option option, enum cgram_align *align)
{
    struct span name = span_is(option.value, "centre") ? span_of("center") : option.value;

    for (*align = CGRAM_ALIGN_LEFT; cgram_align_name(*align); (*align)++)
        if (span_is(name, cgram_align_name(*align)))
            return true;
    return reader_bad_option(reader, option, "left, center or right");
}

static bool read_scroll(struct reader *reader, struct option option, unsigned *scroll_ms)
{
    struct span digits = option.value, unit = span_of("");
    long ms;

    span_split(option.value, 'm', &digits, &unit);
    if (!span_is(unit, "s") || !span_number(digits, 10, 1, CGRAM_MAX_SCROLL_MS, &ms))
        return reader_bad_option(reader, option, "a time from 1ms to 60000ms, as in scroll=300ms");
    *scroll_ms = (unsigned)ms;
    return true;
}

static bool read_option(struct reader *reader, struct field_options *options)
{
    struct option option = reader_option(reader);
    bool bar = cgram_field_is_bar(&options->field), box = cgram_field_is_box(&options->field);

    if (!bar && !box && (span_is(option.typed, "zeros") || span_is(option.typed, "colon"))) {
        *(span_is(option.typed, "zeros") ? &options->field.zeros : &options->details.colon) = true;
        return true;
    }
    if (!bar && span_is(option.key, "align"))
        return read_align(reader, option, &options->details.align);
    if (box && span_is(option.key, "scroll"))
        return read_scroll(reader, option, &options->details.scroll_ms);
    if (options->field.kind == CGRAM_FIELD_TEXT && span_is(option.key, "value")) {
        options->text = option.value;
        return reader_unquote(reader, &options->text);
    }
    return read_number(reader, option, options);
}

static bool store_options(struct reader *reader, struct field_item *item,
                          struct field_options options, struct cgram_place place)
{
    if (options.details.colon && options.has_decimals)
        return cgram_error(reader->report, place,
                           "a colon takes the place of the point; remove colon or decimals=");
    if (options.details.keep > 0 && options.details.scroll_ms == 0)
        return cgram_error(reader->report, place,
                           "keep= is for text that scrolls; add scroll=300ms, or remove it");

    char *text = strndup(options.text.text, options.text.size);
    options.details.text = text;
    bool done = text ? field_store(item, options.field, options.details, place, reader->report)
                     : cgram_out_of_memory(reader->report);
    free(text);
    return done;
}

static bool read_choices(struct reader *reader, struct field_item *item, struct cgram_place place)
{
    struct span row;

    if (!reader_at_row(reader))
        return cgram_error(reader->report, place,
                           "choice \"%s\" has no rows; put each below it, in quotes",
                           item->item.name);
    for (size_t count = 0; reader_at_row(reader); reader_advance(reader), count++) {
        if (!reader_row(reader, &row))
            return false;
        place = scanner_place(&reader->scanner, row.text);
        if (count == CGRAM_MAX_CHOICES)
            return cgram_error(reader->report, place,
                               "choice \"%s\" has more than the limit of 4,096 rows; split it",
                               item->item.name);
        if (!typed_rows_set(&item->choices, count, row, place, reader->report))
            return false;
    }
    return true;
}

bool read_field(struct reader *reader)
{
    struct scanner *scanner = &reader->scanner;
    struct field_item *item = (struct field_item *)reader_start_item(reader, CGRAM_FIELD);
    enum cgram_field_kind kind = 0;

    if (!item)
        return false;

    struct span word = scanner_word(scanner);
    struct cgram_place place = scanner_place(scanner, word.text);
    while (cgram_field_kind_name(kind) && !span_is(word, cgram_field_kind_name(kind)))
        kind++;
    if (!cgram_field_kind_name(kind))
        return cgram_error(reader->report, place,
                           "field \"%s\" needs a kind after its name: number, big, hbar, vbar, "
                           "text or choice",
                           item->item.name);

    struct field_options options = {.field = cgram_field_default(kind), .text = span_of("")};
    while (!scanner_at_end(scanner))
        if (!read_option(reader, &options))
            return false;
    reader_advance(reader);
    return store_options(reader, item, options, place) &&
           (kind != CGRAM_FIELD_CHOICE || read_choices(reader, item, place));
}
