#include "c.h"

#include <string.h>

#include "comment.h"
#include "formats.h"
#include "literal.h"
#include "own_names.h"
#include "template.h"

static void write_glyphs(const struct cgram_source *source, bool writable)
{
    for (size_t i = 0; i < source->picture_count; i++) {
        const struct cgram_picture *picture = &source->pictures[i];

        cgram_buffer_putc(source->out, '\n');
        cgram_comment_picture(source, picture);
        /* For these, avr-g++ 5 ignores the pragma that allows unused variables. */
        cgram_buffer_printf(source->out, "static %s uint8_t %s[%u] = {\n",
                            writable ? "__attribute__((unused))" : "const",
                            cgram_source_name(source, picture->name), source->height);
        cgram_literal_rows(source, &picture->bitmap, false);
        cgram_buffer_puts(source->out, "};\n");
    }
    cgram_comment_end_of_glyphs(source);
}

static void write_list(const struct cgram_source *source, const struct cgram_picture *pictures,
                       bool writable)
{
    struct cgram_buffer *out = source->out;
    size_t count = cgram_glyph_pictures(pictures->glyph);
    unsigned frames = cgram_glyph_frames(pictures->glyph);

    cgram_buffer_printf(out, "\nstatic %suint8_t *const %s[%zu] = {\n", writable ? "" : "const ",
                        cgram_source_name(source, pictures->list_name), count);
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(out, "    %s,\n", cgram_source_name(source, pictures[i].name));
    cgram_buffer_puts(out, "};\n");
    if (frames == 1)
        return;
    cgram_buffer_printf(out, "static const uint16_t %s[%u] = {",
                        cgram_source_name(source, pictures->list_name + 1), frames);
    cgram_literal_durations(out, pictures->glyph);
    cgram_buffer_puts(out, "};\n");
}

static void write_numbers(const struct cgram_source *source, size_t first_name, size_t stride,
                          size_t count)
{
    if (count == 0)
        return;
    cgram_buffer_puts(source->out, "\nenum {\n");
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(source->out, "    %s = %zu%s\n",
                            cgram_source_name(source, first_name + i * stride), i,
                            i + 1 < count ? "," : "");
    cgram_buffer_puts(source->out, "};\n");
}

static void write_screen(const struct cgram_source *source, size_t index)
{
    struct cgram_buffer *out = source->out;
    const struct cgram_page *page = cgram_source_page(source, index);
    const struct cgram_frame *frame = cgram_source_frame(source, page);
    unsigned slots = source->controllers * source->slots, loaded = 0;

    cgram_buffer_putc(out, '\n');
    cgram_comment_page(source, page);
    cgram_buffer_printf(out, "static const char %s[%u][%u] = {\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_ROWS),
                        source->geometry.rows, source->geometry.columns + 1);
    for (unsigned row = 0; row < source->geometry.rows; row++) {
        cgram_buffer_puts(out, "    ");
        cgram_literal_c_string(out, frame->codes[row], source->geometry.columns, "");
        cgram_buffer_puts(out, ",\n");
    }

    cgram_buffer_printf(out, "};\nstatic const uint8_t %s[%u][%u] = {\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_SLOTS), slots,
                        source->height);
    for (unsigned slot = 0; slot < slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_source_slot(source, frame, slot);
        cgram_buffer_puts(out, "    {");
        if (bitmap) {
            cgram_literal_list(out, bitmap->rows, source->height);
            loaded |= 1U << slot;
        } else {
            cgram_buffer_putc(out, '0');
        }
        cgram_buffer_puts(out, "}, ");
        cgram_comment_slot(source, page, slot);
    }
    cgram_buffer_printf(out, "};\nstatic const uint16_t %s = 0x%02x; /* a bit for each slot */\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_LOADED), loaded);
}

static void write_constants(const struct cgram_source *source, bool writable)
{
    write_glyphs(source, writable);
    for (size_t i = 0; i < source->picture_count; i++)
        if (cgram_picture_starts_list(&source->pictures[i]))
            write_list(source, &source->pictures[i], writable);

    cgram_template_write(source, "header-panel");
    write_numbers(source, source->first_screen_name, CGRAM_SCREEN_NAME_COUNT, source->page_count);
    write_numbers(source, source->first_field_name, 1,
                  cgram_document_count(source->document, CGRAM_FIELD));
    write_numbers(source, source->first_language_name, 1, source->language_count);
    if (source->job->view) {
        cgram_buffer_puts(source->out, "enum { ");
        cgram_write_own_name(source, "language_count", strlen("language_count"));
        cgram_buffer_printf(source->out, " = %zu };\n", source->language_count);
    }
    for (size_t i = 0; i < source->page_count; i++)
        write_screen(source, i);
}

static bool write_include(const struct cgram_source *source)
{
    const char *name = source->job->header_name;

    if (!name || strpbrk(name, "\"\\\n\r") || strstr(name, "??"))
        return cgram_error(source->report, (struct cgram_place){.file = name},
                           "C cannot include a file of this name; choose a plainer one");
    cgram_buffer_printf(source->out, "#include \"%s\"\n", name);
    return true;
}

bool cgram_c_write_header(struct cgram_source *source, struct cgram_c_options options)
{
    bool is_header = source->job->part != CGRAM_PART_SOURCE;

    if (is_header)
        cgram_template_write(source, "header-start");
    else if (!write_include(source))
        return false;
    cgram_template_write(source, "warnings-off");
    if (is_header)
        write_constants(source, options.writable);
    if ((options.firmware.player || source->job->view) &&
        !cgram_firmware_write(source, options.firmware))
        return false;
    cgram_template_write(source, "warnings-on");
    if (is_header)
        cgram_buffer_puts(source->out, "\n#endif\n");
    return true;
}

static bool write_c(struct cgram_source *source)
{
    cgram_comment_banner(source);
    return cgram_c_write_header(source,
                                (struct cgram_c_options){.firmware.player = source->job->player});
}

const struct cgram_format cgram_format_c = {
    .name = "c",
    .about = "A header for C and C++: glyphs, screens, and optionally the code to show them",
    .extension = "h",
    .language = &(const struct cgram_language){.write = write_c, CGRAM_C_LANGUAGE},
    .player = true,
};
