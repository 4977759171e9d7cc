/* Writes a .cgram file. */
#include "base/scanner.h"
#include "base/unicode.h"
#include "items.h"
#include "settings.h"
#include "typed_rows.h"

#include <limits.h>
#include <string.h>

struct writer {
    struct cgram_buffer *text;
    const struct remark *remark; /* the current item's next one */
    unsigned line;               /* in the current item */
};

/* Returns whether there were any. */
static bool write_remarks(struct writer *writer, unsigned above)
{
    bool any = false;

    for (; writer->remark && writer->remark->above <= above;
         writer->remark = writer->remark->next) {
        cgram_buffer_puts(writer->text, writer->remark->text);
        any = true;
    }
    return any;
}

static bool start_line(struct writer *writer)
{
    return write_remarks(writer, writer->line++);
}

static unsigned rows_to_write(const struct cgram_glyph *glyph)
{
    unsigned height = cgram_cell_height(glyph->cell);

    for (size_t i = 0; i < (size_t)glyph->frames * glyph->rows * glyph->columns; i++)
        if (!glyph->omits_cursor_row || glyph->bitmaps[i].rows[height - 1])
            return height;
    return height - 1;
}

static void write_picture(struct writer *writer, const struct cgram_glyph *glyph, unsigned frame,
                          unsigned height)
{
    for (unsigned line = 0; line < glyph->rows * height; line++) {
        if (!start_line(writer) && line > 0 && line % height == 0)
            cgram_buffer_putc(writer->text, '\n');
        for (unsigned column = 0; column < glyph->columns; column++) {
            write_dot_row(
                cgram_glyph_bitmap(glyph, frame, column, line / height).rows[line % height],
                writer->text);
            cgram_buffer_putc(writer->text, column + 1 < glyph->columns ? ' ' : '\n');
        }
    }
}

static void write_glyph(struct writer *writer, const struct cgram_glyph *glyph)
{
    unsigned height = rows_to_write(glyph);

    if (glyph->character)
        cgram_buffer_printf(writer->text, " char=%s", unicode_printable(glyph->character).text);
    if (glyph->slot != CGRAM_NO_SLOT)
        cgram_buffer_printf(writer->text, " slot=%d", glyph->slot);
    if (glyph->columns * glyph->rows > 1)
        cgram_buffer_printf(writer->text, " size=%ux%u", glyph->columns, glyph->rows);
    cgram_buffer_putc(writer->text, '\n');
    for (unsigned frame = 0; frame < glyph->frames; frame++) {
        if (glyph->frames > 1 || glyph->durations[0] != CGRAM_DEFAULT_FRAME_MS) {
            start_line(writer);
            cgram_buffer_printf(writer->text, "frame %ums\n", glyph->durations[frame]);
        }
        write_picture(writer, glyph, frame, height);
    }
}

static void write_rows(struct writer *writer, const struct typed_rows *rows)
{
    for (size_t row = 0; row < rows->count; row++) {
        start_line(writer);
        cgram_buffer_printf(writer->text, "\"%s\"\n", typed_rows_text(rows, row));
    }
}

static void write_field(struct writer *writer, const struct field_item *item)
{
    struct cgram_buffer *text = writer->text;
    const struct cgram_field *field = &item->field;
    const struct cgram_field_details *details = &item->details;
    struct cgram_field usual = cgram_field_default(field->kind);
    const struct {
        const char *key;
        long value;
        bool shown;
        const char *unit;
    } options[] = {
        {"digits", (long)field->digits, field->digits > 0, ""},
        {"decimals", (long)field->decimals, field->decimals > 0 && !details->colon, ""},
        {"length", (long)field->length, field->length > 0, ""},
        {cgram_field_is_box(field) ? "rows" : "height", (long)field->height,
         field->height != usual.height, ""},
        {"min", details->min, details->min != 0, ""},
        {"max", field->max, field->max != usual.max, ""},
        {"steps", (long)field->steps, field->steps != usual.steps, ""},
        {"scroll", (long)details->scroll_ms, details->scroll_ms > 0, "ms"},
        {"keep", (long)details->keep, details->keep > 0, ""},
        {"value", field->value, field->value != usual.value, ""},
    };

    cgram_buffer_printf(text, " %s", cgram_field_kind_name(field->kind));
    for (size_t i = 0; i < sizeof options / sizeof *options; i++)
        if (options[i].shown)
            cgram_buffer_printf(text, " %s=%ld%s", options[i].key, options[i].value,
                                options[i].unit);
    if (details->align != CGRAM_ALIGN_DEFAULT)
        cgram_buffer_printf(text, " align=%s", cgram_align_name(details->align));
    if (details->text)
        cgram_buffer_printf(text, " value=\"%s\"", details->text);
    cgram_buffer_printf(text, "%s%s\n", details->colon ? " colon" : "",
                        field->zeros ? " zeros" : "");
    write_rows(writer, &item->choices);
}

static void write_screen(struct writer *writer, const struct cgram_screen *screen)
{
    struct cgram_cursor cursor = screen->cursor;
    const char *marker = screen->marker.text;

    if (marker)
        cgram_buffer_puts(writer->text, " list");
    if (marker && strcmp(marker, DEFAULT_MARKER) != 0)
        cgram_buffer_printf(writer->text, " marker=\"%s\"", marker);
    if (cursor.underline)
        cgram_buffer_printf(writer->text, " cursor=%d,%d", cursor.column + 1, cursor.row + 1);
    if (cursor.blink)
        cgram_buffer_printf(writer->text, " blink=%d,%d", cursor.column + 1, cursor.row + 1);
    cgram_buffer_putc(writer->text, '\n');
    write_rows(writer, &screen->rows);
}

static void write_language(struct cgram_buffer *text, const struct language_item *language)
{
    const char *file = language->file;
    struct span whole = span_of(file);
    struct scanner words = scanner_start(file, NULL, NULL);
    bool is_plain_word = scanner_next_line(&words) && scanner_word(&words).size == whole.size &&
                         file[0] != '"' && !span_is(whole, "capitals");
    const char *quote = is_plain_word ? "" : "\"";

    cgram_buffer_printf(text, "language %s %s%s%s%s\n", language->item.name, quote, file, quote,
                        language->capitals ? " capitals" : "");
}

static void write_item(struct writer *writer, const struct item *item)
{
    if (item->kind <= ITEM_SCREEN)
        cgram_buffer_printf(writer->text, "%s %s", item_kind_name(item->kind), item->name);
    if (item->kind == ITEM_GLYPH)
        write_glyph(writer, (const struct cgram_glyph *)item);
    else if (item->kind == ITEM_FIELD)
        write_field(writer, (const struct field_item *)item);
    else if (item->kind == ITEM_SCREEN)
        write_screen(writer, (const struct cgram_screen *)item);
    else if (item->kind == ITEM_LANGUAGE)
        write_language(writer->text, (const struct language_item *)item);
    else if (item->kind == ITEM_SETTING && item->index == SETTING_VERSION)
        cgram_buffer_printf(writer->text, "cgram %d\n", CGRAM_FILE_VERSION);
    else if (item->kind == ITEM_SETTING)
        cgram_buffer_printf(writer->text, "%s %s\n", setting_keyword((enum setting)item->index),
                            item->name);
}

void cgram_document_write(const struct cgram_document *document, struct cgram_buffer *text)
{
    for (const struct item *item = document->first; item; item = item->next) {
        struct writer writer = {text, item->remarks, 0};

        start_line(&writer);
        write_item(&writer, item);
        /* The comments above lines that the item no longer has. */
        write_remarks(&writer, UINT_MAX);
    }
}
