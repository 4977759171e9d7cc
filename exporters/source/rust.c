#include "comment.h"
#include "formats.h"
#include "literal.h"

/* On each item, since a file that is pulled in by include!() may have no inner attribute. */
#define CONSTANT "#[allow(dead_code)]\npub const "

static void write_list(const struct cgram_source *source, const struct cgram_picture *pictures)
{
    struct cgram_buffer *out = source->out;
    size_t count = cgram_glyph_pictures(pictures->glyph);
    unsigned frames = cgram_glyph_frames(pictures->glyph);

    cgram_buffer_printf(out, "\n" CONSTANT "%s: [[u8; %u]; %zu] = [\n",
                        cgram_source_name(source, pictures->list_name), source->height, count);
    for (size_t i = 0; i < count; i++)
        cgram_buffer_printf(out, "    %s,\n", cgram_source_name(source, pictures[i].name));
    cgram_buffer_puts(out, "];\n");
    if (frames == 1)
        return;
    cgram_buffer_printf(out, CONSTANT "%s: [u16; %u] = [",
                        cgram_source_name(source, pictures->list_name + 1), frames);
    cgram_literal_durations(out, pictures->glyph);
    cgram_buffer_puts(out, "];\n");
}

static void write_screen(const struct cgram_source *source, size_t index)
{
    struct cgram_buffer *out = source->out;
    const struct cgram_page *page = cgram_source_page(source, index);
    const struct cgram_frame *frame = cgram_source_frame(source, page);
    unsigned slots = source->controllers * source->slots;

    cgram_buffer_putc(out, '\n');
    cgram_comment_page(source, page);
    cgram_buffer_printf(out, CONSTANT "%s: [&[u8; %u]; %u] = [\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_ROWS),
                        source->geometry.columns, source->geometry.rows);
    for (unsigned row = 0; row < source->geometry.rows; row++) {
        cgram_buffer_puts(out, "    ");
        cgram_literal_codes(out, frame->codes[row], source->geometry.columns);
        cgram_buffer_puts(out, ",\n");
    }
    cgram_buffer_printf(out, "];\n" CONSTANT "%s: [Option<[u8; %u]>; %u] = [\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_SLOTS), source->height,
                        slots);
    for (unsigned slot = 0; slot < slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_source_slot(source, frame, slot);
        cgram_buffer_puts(out, bitmap ? "    Some([" : "    None, ");
        if (bitmap) {
            cgram_literal_list(out, bitmap->rows, source->height);
            cgram_buffer_puts(out, "]), ");
        }
        cgram_comment_slot(source, page, slot);
    }
    cgram_buffer_puts(out, "];\n");
}

static bool write_rust(struct cgram_source *source)
{
    cgram_comment_banner(source);
    for (size_t i = 0; i < source->picture_count; i++) {
        const struct cgram_picture *picture = &source->pictures[i];

        cgram_buffer_putc(source->out, '\n');
        cgram_comment_picture(source, picture);
        cgram_buffer_printf(source->out, CONSTANT "%s: [u8; %u] = [\n",
                            cgram_source_name(source, picture->name), source->height);
        cgram_literal_rows(source, &picture->bitmap, true);
        cgram_buffer_puts(source->out, "];\n");
    }
    cgram_comment_end_of_glyphs(source);
    for (size_t i = 0; i < source->picture_count; i++)
        if (cgram_picture_starts_list(&source->pictures[i]))
            write_list(source, &source->pictures[i]);
    for (size_t i = 0; i < source->page_count; i++)
        write_screen(source, i);
    return true;
}

static const struct cgram_language rust = {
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
    .language = &rust,
};
