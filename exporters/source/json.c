#include <cgram/comment.h>
#include <string.h>

#include "formats.h"
#include "generator.h"
#include "libcgram/base/path.h"
#include "literal.h"

static const char *boolean(bool value)
{
    return value ? "true" : "false";
}

static void write_numbers(struct cgram_buffer *out, const uint8_t *numbers, size_t count)
{
    cgram_buffer_putc(out, '[');
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(out, "%s%u", i ? ", " : "", numbers[i]);
    cgram_buffer_putc(out, ']');
}

static void write_setting(struct cgram_buffer *out, const char *key, const char *value)
{
    cgram_buffer_printf(out, ",\n  \"%s\": ", key);
    cgram_literal_json_string(out, value);
}

static void write_text(struct cgram_buffer *out, const char *key, const char *text)
{
    cgram_buffer_printf(out, ", \"%s\": ", key);
    cgram_literal_json_string(out, text);
}

/* Opens the object of a list's item. */
static void start_item(struct cgram_buffer *out, size_t index, const char *name)
{
    cgram_buffer_printf(out, "%s\n    {\"name\": ", index ? "," : "");
    cgram_literal_json_string(out, name);
}

static void write_frames(const struct cgram_generator *generator,
                         const struct cgram_picture *pictures)
{
    struct cgram_buffer *out = generator->out;

    cgram_buffer_puts(out, ", \"frames\": [");
    for (size_t i = 0; i < cgram_picture_count(pictures->glyph); i++) {
        if (pictures[i].column == 0 && pictures[i].row == 0)
            cgram_buffer_printf(out, "%s\n      {\"ms\": %u, \"cells\": [", i ? "]}," : "",
                                cgram_glyph_duration(pictures->glyph, pictures[i].frame));
        else
            cgram_buffer_puts(out, ", ");
        write_numbers(out, pictures[i].bitmap.rows, generator->height);
    }
    cgram_buffer_puts(out, "]}\n    ]");
}

static void write_glyph(const struct cgram_generator *generator,
                        const struct cgram_picture *pictures)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_glyph *glyph = pictures->glyph;
    unsigned columns = cgram_glyph_columns(glyph), rows = cgram_glyph_rows(glyph);

    if (cgram_glyph_character(glyph)) {
        struct cgram_utf8 character = cgram_utf8_of(cgram_glyph_character(glyph));
        write_text(out, "char", character.text);
    }
    if (cgram_glyph_slot(glyph) != CGRAM_NO_SLOT)
        cgram_buffer_printf(out, ", \"slot\": %d", cgram_glyph_slot(glyph));
    if (columns * rows > 1)
        cgram_buffer_printf(out, ", \"size\": [%u, %u]", columns, rows);
    if (cgram_picture_count(glyph) > 1 ||
        cgram_glyph_duration(glyph, 0) != CGRAM_DEFAULT_FRAME_MS) {
        write_frames(generator, pictures);
    } else {
        cgram_buffer_puts(out, ", \"rows\": ");
        write_numbers(out, pictures->bitmap.rows, generator->height);
    }
    cgram_buffer_putc(out, '}');
}

static void write_choices(struct cgram_buffer *out, const struct cgram_document *document,
                          size_t index)
{
    cgram_buffer_puts(out, ", \"choices\": [");
    for (size_t i = 0; i < cgram_document_choice_count(document, index); i++) {
        cgram_buffer_puts(out, i ? ", " : "");
        cgram_literal_json_string(out, cgram_document_choice(document, index, i));
    }
    cgram_buffer_putc(out, ']');
}

static void write_details(struct cgram_buffer *out, const struct cgram_field_details *details)
{
    if (details->align != CGRAM_ALIGN_DEFAULT)
        write_text(out, "align", cgram_align_name(details->align));
    if (details->colon)
        cgram_buffer_puts(out, ", \"colon\": true");
    if (details->min)
        cgram_buffer_printf(out, ", \"min\": %ld", (long)details->min);
    if (details->scroll_ms)
        cgram_buffer_printf(out, ", \"scroll\": %u", details->scroll_ms);
    if (details->keep)
        cgram_buffer_printf(out, ", \"keep\": %u", details->keep);
}

static void write_field(struct cgram_buffer *out, const struct cgram_document *document,
                        size_t index)
{
    const struct cgram_field *field = cgram_document_field(document, index);
    const struct cgram_field_details *details = cgram_document_field_details(document, index);

    write_text(out, "kind", cgram_field_kind_name(field->kind));
    if (field->kind == CGRAM_FIELD_TEXT)
        write_text(out, "value", details->text ? details->text : "");
    else
        cgram_buffer_printf(out, ", \"value\": %ld", (long)field->value);
    if (cgram_field_is_box(field))
        cgram_buffer_printf(out, ", \"length\": %u, \"rows\": %u", field->length, field->height);
    else if (cgram_field_is_bar(field))
        cgram_buffer_printf(out, ", \"length\": %u, \"steps\": %u, \"max\": %ld", field->length,
                            field->steps, (long)field->max);
    else
        cgram_buffer_printf(out, ", \"digits\": %u, \"decimals\": %u, \"zeros\": %s", field->digits,
                            field->decimals, boolean(field->zeros));
    if (field->kind == CGRAM_FIELD_BIG)
        cgram_buffer_printf(out, ", \"height\": %u", field->height);
    write_details(out, details);
    if (field->kind == CGRAM_FIELD_CHOICE)
        write_choices(out, document, index);
    cgram_buffer_putc(out, '}');
}

static void write_screen(struct cgram_buffer *out, const struct cgram_screen *screen)
{
    struct cgram_cursor cursor = cgram_screen_cursor(screen);

    cgram_buffer_puts(out, ", \"rows\": [");
    for (unsigned row = 0; row < cgram_screen_row_count(screen); row++) {
        cgram_buffer_puts(out, row ? ", " : "");
        cgram_literal_json_string(out, cgram_screen_row(screen, row));
    }
    cgram_buffer_putc(out, ']');
    if (cgram_screen_marker(screen))
        write_text(out, "marker", cgram_screen_marker(screen));
    if (cursor.underline || cursor.blink)
        cgram_buffer_printf(
            out, ", \"cursor\": {\"column\": %u, \"row\": %u, \"underline\": %s, \"blink\": %s}",
            cursor.column, cursor.row, boolean(cursor.underline), boolean(cursor.blink));
    cgram_buffer_putc(out, '}');
}

static void write_page(const struct cgram_generator *generator, const struct cgram_frame *frame)
{
    struct cgram_buffer *out = generator->out;

    cgram_buffer_puts(out, ", \"slots\": [");
    for (unsigned slot = 0; slot < generator->controllers * generator->slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_generator_slot(generator, frame, slot);
        cgram_buffer_printf(out, "%s\n      %s", slot ? "," : "", bitmap ? "" : "null");
        if (bitmap)
            write_numbers(out, bitmap->rows, generator->height);
    }
    cgram_buffer_puts(out, "\n    ], \"codes\": [");
    for (unsigned row = 0; row < generator->geometry.rows; row++) {
        cgram_buffer_printf(out, "%s\n      ", row ? "," : "");
        write_numbers(out, frame->codes[row], generator->geometry.columns);
    }
    cgram_buffer_puts(out, "\n    ]}");
}

/* Version 2 makes the first release refuse the file. It would otherwise skip the keys that it does
 * not know, and show something else. */
static int version_needed(const struct cgram_document *document)
{
    bool newer = cgram_document_alphabet(document) || cgram_document_language_count(document) > 1;

    for (size_t i = 0; i < cgram_document_count(document, CGRAM_FIELD); i++) {
        const struct cgram_field_details *details = cgram_document_field_details(document, i);

        newer |= cgram_field_is_box(cgram_document_field(document, i)) || details->colon ||
                 details->min || details->align != CGRAM_ALIGN_DEFAULT;
    }
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_SCREEN); i++)
        newer |= cgram_screen_marker(cgram_document_screen(document, i)) != NULL;
    return newer ? 2 : 1;
}

/* A path starts at the JSON file's folder. */
static void write_path(const struct cgram_generator *generator, const char *path)
{
    struct cgram_buffer relative = {0};

    path_from(generator->job->output ? generator->job->output
                                     : cgram_document_name(generator->document),
              path, &relative);

    const char *text = cgram_buffer_text(&relative);

    /* A ROM's name needs a dot or a slash to be taken for a file's. */
    cgram_literal_json_string(
        generator->out, strncmp(text, "./", 2) == 0 && strpbrk(text + 2, "./") ? text + 2 : text);
    generator->out->failed |= relative.failed;
    cgram_buffer_release(&relative);
}

static void write_languages(const struct cgram_generator *generator)
{
    struct cgram_buffer *out = generator->out;
    size_t count = cgram_document_language_count(generator->document);

    for (size_t i = 1; i < count; i++) {
        struct cgram_translation language = cgram_document_language(generator->document, i);

        cgram_buffer_printf(out, ",%s\n    {\"tag\": \"%s\", \"file\": ",
                            i == 1 ? "\n  \"languages\": [" : "", language.tag);
        write_path(generator, language.path);
        cgram_buffer_printf(out, ", \"capitals\": %s}%s", boolean(language.capitals),
                            i + 1 == count ? "\n  ]" : "");
    }
}

static void write_settings(const struct cgram_generator *generator)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_panel *panel = cgram_document_panel(generator->document);
    const struct cgram_rom *rom = cgram_document_rom(generator->document);

    write_setting(out, "panel", panel->name);
    cgram_buffer_puts(out, ",\n  \"rom\": ");
    if (cgram_rom_path(rom))
        write_path(generator, cgram_rom_path(rom));
    else
        cgram_literal_json_string(out, cgram_rom_name(rom));
    write_setting(out, "cell", cgram_cell_name(generator->cell));
    write_setting(out, "colors", panel->colors.name);
    if (cgram_document_alphabet(generator->document))
        write_setting(out, "alphabet", cgram_document_alphabet(generator->document));
    write_languages(generator);
}

struct comment_writer {
    const struct cgram_generator *generator;
    size_t count;
    bool converted;
};

static void write_comment(void *context, const struct cgram_comment *comment)
{
    struct comment_writer *writer = context;
    struct cgram_buffer *out = writer->generator->out, text = {0};

    out->failed |= !cgram_text_decode(comment->text, strlen(comment->text), NULL, &text, NULL);
    writer->converted |= strcmp(cgram_buffer_text(&text), comment->text) != 0;
    cgram_buffer_printf(out, ",%s\n    {\"text\": ", writer->count++ ? "" : "\n  \"comments\": [");
    cgram_literal_json_string(out, cgram_buffer_text(&text));
    if (comment->keyword)
        write_text(out, "on", comment->keyword);
    if (comment->name)
        write_text(out, "name", comment->name);
    if (comment->line)
        cgram_buffer_printf(out, ", \"line\": %u", comment->line);
    cgram_buffer_puts(out, comment->apart ? ", \"apart\": true}" : "}");
    cgram_buffer_release(&text);
}

static void write_comments(const struct cgram_generator *generator)
{
    struct comment_writer writer = {.generator = generator};

    cgram_document_visit_comments(generator->document, write_comment, &writer);
    cgram_buffer_puts(generator->out, writer.count ? "\n  ]" : "");
    if (writer.converted)
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "JSON must be UTF-8, so a comment that is not is read as Windows-1252; if "
                      "that is wrong, save the file as UTF-8");
}

static bool write_json(struct cgram_generator *generator)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_document *document = generator->document;

    cgram_buffer_printf(out, "{\n  \"cgram\": %d", version_needed(document));
    write_settings(generator);
    cgram_buffer_puts(out, ",\n  \"glyphs\": [");
    for (size_t at = 0; at < generator->picture_count;
         at += cgram_picture_count(generator->pictures[at].glyph)) {
        start_item(out, at, cgram_glyph_name(generator->pictures[at].glyph));
        write_glyph(generator, &generator->pictures[at]);
    }
    cgram_buffer_puts(out, "\n  ],\n  \"fields\": [");
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_FIELD); i++) {
        start_item(out, i, cgram_document_item_name(document, CGRAM_FIELD, i));
        write_field(out, document, i);
    }
    cgram_buffer_puts(out, "\n  ],\n  \"screens\": [");
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_SCREEN); i++) {
        start_item(out, i, cgram_document_item_name(document, CGRAM_SCREEN, i));
        write_screen(out, cgram_document_screen(document, i));
    }
    cgram_buffer_puts(out, "\n  ]");
    write_comments(generator);
    cgram_buffer_puts(out, ",\n  \"pages\": [");
    for (size_t i = 0; i < generator->page_count; i++) {
        start_item(out, i, cgram_page_name(cgram_generator_page(generator, i)));
        write_page(generator, cgram_generator_frame(generator, cgram_generator_page(generator, i)));
    }
    cgram_buffer_puts(out, "\n  ]\n}\n");
    return true;
}

const struct cgram_format cgram_format_json = {
    .name = "json",
    .about = "The whole document, and each screen's codes and slots",
    .extension = "json",
    .rules = &(const struct cgram_format_rules){.write = write_json},
};
