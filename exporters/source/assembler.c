#include "comment.h"
#include "formats.h"
#include "literal.h"

/* A table is cut only into lines of an even length: AVR assemblers pad each line to a word. */
static void write_bytes(const struct cgram_source *source, const char *directive,
                        const uint8_t *bytes, size_t count)
{
    const size_t in_a_line = count % 8 == 0 ? 8 : 12;

    for (size_t at = 0; at < count; at += in_a_line) {
        cgram_buffer_printf(source->out, "\t%s ", directive);
        cgram_literal_list(source->out, bytes + at,
                           count - at < in_a_line ? count - at : in_a_line);
        cgram_buffer_putc(source->out, '\n');
    }
}

static void write_screen(const struct cgram_source *source, const char *directive, size_t index)
{
    const struct cgram_page *page = cgram_source_page(source, index);
    const struct cgram_frame *frame = cgram_source_frame(source, page);

    cgram_buffer_putc(source->out, '\n');
    cgram_comment_page(source, page);
    cgram_buffer_printf(source->out, "%s:\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_ROWS));
    for (unsigned row = 0; row < source->geometry.rows; row++)
        write_bytes(source, directive, frame->codes[row], source->geometry.columns);

    cgram_buffer_printf(source->out, "%s:\n",
                        cgram_source_screen_name(source, index, CGRAM_SCREEN_SLOTS));
    for (unsigned controller = 0; controller < source->controllers; controller++) {
        uint8_t image[CGRAM_IMAGE_BYTES];
        cgram_bank_image(&frame->banks[controller], source->cell, image);
        write_bytes(source, directive, image, sizeof image);
    }
}

static bool write_tables(const struct cgram_source *source, const char *directive)
{
    cgram_comment_banner(source);
    for (size_t i = 0; i < source->picture_count; i++) {
        const struct cgram_picture *picture = &source->pictures[i];

        cgram_buffer_putc(source->out, '\n');
        cgram_comment_picture(source, picture);
        for (unsigned y = 0; y < source->height; y++)
            cgram_comment_dots(source, picture->bitmap.rows[y]);
        cgram_buffer_printf(source->out, "%s:\n", cgram_source_name(source, picture->name));
        write_bytes(source, directive, picture->bitmap.rows, source->height);
    }
    cgram_comment_end_of_glyphs(source);
    for (size_t i = 0; i < source->page_count; i++)
        write_screen(source, directive, i);
    return true;
}

static bool write_asm(struct cgram_source *source)
{
    return write_tables(source, ".db");
}

static bool write_gas(struct cgram_source *source)
{
    return write_tables(source, ".byte");
}

static const struct cgram_language db_assemblers = {
    .write = write_asm,
    .comment_start = ";",
    .naming = CGRAM_NAMES_PREFIXED,
    .letter_case = CGRAM_CASE_IGNORED,
    .names_screens = true,
};

static const struct cgram_language gnu_assembler = {
    .write = write_gas,
    .comment_start = "/*",
    .comment_end = "*/",
    .naming = CGRAM_NAMES_PREFIXED,
    .names_screens = true,
};

const struct cgram_format cgram_format_asm = {
    .name = "asm",
    .about = "Tables of .db lines, for AVR assemblers and SDCC's",
    .extension = "inc",
    .language = &db_assemblers,
};

const struct cgram_format cgram_format_gas = {
    .name = "gas",
    .about = "Tables of .byte lines, for the GNU assembler",
    .extension = "s",
    .language = &gnu_assembler,
};
