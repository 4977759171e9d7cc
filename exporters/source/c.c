#include "c.h"

#include <string.h>

#include "comment.h"
#include "fixed_names.h"
#include "formats.h"
#include "literal.h"
#include "template.h"

static void write_glyphs(const struct cgram_generator *generator, bool writable)
{
    for (size_t i = 0; i < generator->picture_count; i++) {
        const struct cgram_picture *picture = &generator->pictures[i];

        cgram_buffer_putc(generator->out, '\n');
        cgram_comment_picture(generator, picture);
        /* For a writable array, avr-g++ 5 ignores the pragma that allows unused variables. */
        cgram_buffer_printf(generator->out, "static %s uint8_t %s[%u] = {\n",
                            writable ? "__attribute__((unused))" : "const",
                            cgram_generator_name(generator, picture->name), generator->height);
        cgram_comment_rows(generator, &picture->bitmap, false);
        cgram_buffer_puts(generator->out, "};\n");
    }
    cgram_comment_end_of_glyphs(generator);
}

static void write_list(const struct cgram_generator *generator,
                       const struct cgram_picture *pictures, bool writable)
{
    struct cgram_buffer *out = generator->out;
    size_t count = cgram_picture_count(pictures->glyph);
    unsigned frames = cgram_glyph_frames(pictures->glyph);

    cgram_buffer_printf(out, "\nstatic %suint8_t *const %s[%zu] = {\n", writable ? "" : "const ",
                        cgram_generator_name(generator, pictures->list_name), count);
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(out, "    %s,\n", cgram_generator_name(generator, pictures[i].name));
    cgram_buffer_puts(out, "};\n");
    if (frames == 1)
        return;
    cgram_buffer_printf(out, "static const uint16_t %s[%u] = {",
                        cgram_generator_name(generator, pictures->durations_name), frames);
    cgram_literal_durations(out, pictures->glyph);
    cgram_buffer_puts(out, "};\n");
}

static void write_enum(const struct cgram_generator *generator, size_t first_name, size_t stride,
                       size_t count)
{
    if (count == 0)
        return;
    cgram_buffer_puts(generator->out, "\nenum {\n");
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(generator->out, "    %s = %zu%s\n",
                            cgram_generator_name(generator, first_name + i * stride), i,
                            i + 1 < count ? "," : "");
    cgram_buffer_puts(generator->out, "};\n");
}

static void write_screen(const struct cgram_generator *generator, size_t index)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_page *page = cgram_generator_page(generator, index);
    const struct cgram_frame *frame = cgram_generator_frame(generator, page);
    unsigned slots = generator->controllers * generator->slots, loaded = 0;

    cgram_buffer_putc(out, '\n');
    cgram_comment_page(generator, page);
    cgram_buffer_printf(out, "static const char %s[%u][%u] = {\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_ROWS),
                        generator->geometry.rows, generator->geometry.columns + 1);
    for (unsigned row = 0; row < generator->geometry.rows; row++) {
        cgram_buffer_puts(out, "    ");
        cgram_literal_c_string(out, frame->codes[row], generator->geometry.columns, "");
        cgram_buffer_puts(out, ",\n");
    }

    cgram_buffer_printf(out, "};\nstatic const uint8_t %s[%u][%u] = {\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_SLOTS), slots,
                        generator->height);
    for (unsigned slot = 0; slot < slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_generator_slot(generator, frame, slot);
        cgram_buffer_puts(out, "    {");
        if (bitmap) {
            cgram_literal_hex_list(out, bitmap->rows, generator->height);
            loaded |= 1U << slot;
        } else {
            cgram_buffer_putc(out, '0');
        }
        cgram_buffer_puts(out, "}, ");
        cgram_comment_slot(generator, page, slot);
    }
    cgram_buffer_printf(out, "};\nstatic const uint16_t %s = 0x%02x; /* a bit for each slot */\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_LOADED), loaded);
}

static void write_constants(const struct cgram_generator *generator, bool writable)
{
    write_glyphs(generator, writable);
    for (size_t i = 0; i < generator->picture_count; i++)
        if (cgram_picture_starts_list(&generator->pictures[i]))
            write_list(generator, &generator->pictures[i], writable);

    cgram_template_write(generator, "header-panel");
    write_enum(generator, generator->first_screen_name, CGRAM_SCREEN_NAME_COUNT,
               generator->page_count);
    write_enum(generator, generator->first_field_name, 1,
               cgram_document_count(generator->document, CGRAM_FIELD));
    write_enum(generator, generator->first_language_name, 1, generator->language_count);
    if (generator->job->view) {
        cgram_buffer_puts(generator->out, "enum { ");
        cgram_write_fixed_name(generator, "language_count", strlen("language_count"));
        cgram_buffer_printf(generator->out, " = %zu };\n", generator->language_count);
    }
    for (size_t i = 0; i < generator->page_count; i++)
        write_screen(generator, i);
}

static bool write_include(const struct cgram_generator *generator)
{
    const char *name = generator->job->header_name;

    if (!name || strpbrk(name, "\"\\\n\r") || strstr(name, "??"))
        return cgram_error(generator->report, (struct cgram_place){.file = name},
                           "C cannot include a file of this name; choose a plainer one");
    cgram_buffer_printf(generator->out, "#include \"%s\"\n", name);
    return true;
}

bool cgram_c_write_header(struct cgram_generator *generator, struct cgram_c_options options)
{
    bool is_header = generator->job->part != CGRAM_PART_SOURCE;

    if (is_header)
        cgram_template_write(generator, "header-start");
    else if (!write_include(generator))
        return false;
    cgram_template_write(generator, "warnings-off");
    if (is_header)
        write_constants(generator, options.writable);
    if ((options.firmware.player || generator->job->view) &&
        !cgram_firmware_write(generator, options.firmware))
        return false;
    cgram_template_write(generator, "warnings-on");
    if (is_header)
        cgram_buffer_puts(generator->out, "\n#endif\n");
    return true;
}

static bool write_c(struct cgram_generator *generator)
{
    cgram_comment_banner(generator);
    return cgram_c_write_header(
        generator, (struct cgram_c_options){.firmware.player = generator->job->player});
}

const struct cgram_format cgram_format_c = {
    .name = "c",
    .about = "A header for C and C++: glyphs, screens, and optionally the code to show them",
    .extension = "h",
    .rules = &(const struct cgram_format_rules){.write = write_c, CGRAM_C_RULES},
    .player = true,
};
