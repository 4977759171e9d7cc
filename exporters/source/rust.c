#include "comment.h"
#include "formats.h"
#include "literal.h"

/* On each item, since a file that is pulled in by include!() may have no inner attribute. */
#define CONSTANT "#[allow(dead_code)]\npub const "

static void write_list(const struct cgram_generator *generator,
                       const struct cgram_picture *pictures)
{
    struct cgram_buffer *out = generator->out;
    size_t count = cgram_picture_count(pictures->glyph);
    unsigned frames = cgram_glyph_frames(pictures->glyph);

    cgram_buffer_printf(out, "\n" CONSTANT "%s: [[u8; %u]; %zu] = [\n",
                        cgram_generator_name(generator, pictures->list_name), generator->height,
                        count);
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(out, "    %s,\n", cgram_generator_name(generator, pictures[i].name));
    cgram_buffer_puts(out, "];\n");
    if (frames == 1)
        return;
    cgram_buffer_printf(out, CONSTANT "%s: [u16; %u] = [",
                        cgram_generator_name(generator, pictures->durations_name), frames);
    cgram_literal_durations(out, pictures->glyph);
    cgram_buffer_puts(out, "];\n");
}

static void write_screen(const struct cgram_generator *generator, size_t index)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_page *page = cgram_generator_page(generator, index);
    const struct cgram_frame *frame = cgram_generator_frame(generator, page);
    unsigned slots = generator->controllers * generator->slots;

    cgram_buffer_putc(out, '\n');
    cgram_comment_page(generator, page);
    cgram_buffer_printf(out, CONSTANT "%s: [&[u8; %u]; %u] = [\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_ROWS),
                        generator->geometry.columns, generator->geometry.rows);
    for (unsigned row = 0; row < generator->geometry.rows; row++) {
        cgram_buffer_puts(out, "    ");
        cgram_literal_byte_string(out, frame->codes[row], generator->geometry.columns);
        cgram_buffer_puts(out, ",\n");
    }
    cgram_buffer_printf(out, "];\n" CONSTANT "%s: [Option<[u8; %u]>; %u] = [\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_SLOTS),
                        generator->height, slots);
    for (unsigned slot = 0; slot < slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_generator_slot(generator, frame, slot);
        cgram_buffer_puts(out, bitmap ? "    Some([" : "    None, ");
        if (bitmap) {
            cgram_literal_hex_list(out, bitmap->rows, generator->height);
            cgram_buffer_puts(out, "]), ");
        }
        cgram_comment_slot(generator, page, slot);
    }
    cgram_buffer_puts(out, "];\n");
}

static bool write_rust(struct cgram_generator *generator)
{
    cgram_comment_banner(generator);
    for (size_t i = 0; i < generator->picture_count; i++) {
        const struct cgram_picture *picture = &generator->pictures[i];

        cgram_buffer_putc(generator->out, '\n');
        cgram_comment_picture(generator, picture);
        cgram_buffer_printf(generator->out, CONSTANT "%s: [u8; %u] = [\n",
                            cgram_generator_name(generator, picture->name), generator->height);
        cgram_comment_rows(generator, &picture->bitmap, true);
        cgram_buffer_puts(generator->out, "];\n");
    }
    cgram_comment_end_of_glyphs(generator);
    for (size_t i = 0; i < generator->picture_count; i++)
        if (cgram_picture_starts_list(&generator->pictures[i]))
            write_list(generator, &generator->pictures[i]);
    for (size_t i = 0; i < generator->page_count; i++)
        write_screen(generator, i);
    return true;
}

static const struct cgram_format_rules rust = {
    .write = write_rust,
    .comment_start = "//",
    .naming = CGRAM_NAMES_BARE,
    .letter_case = CGRAM_CASE_UPPER,
    .names_screens = true,
};

const struct cgram_format cgram_format_rust = {
    .name = "rust",
    .about = "A Rust module of constants, fit for no_std",
    .extension = "rs",
    .rules = &rust,
};
