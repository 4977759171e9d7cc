#include "comment.h"
#include "formats.h"
#include "literal.h"

/* AVR assemblers pad each line to a whole word, so only the last line may have an odd length. */
static void write_bytes(const struct cgram_generator *generator, const char *directive,
                        const uint8_t *bytes, size_t count)
{
    const size_t in_a_line = count % 8 == 0 ? 8 : 12;

    for (size_t at = 0; at < count; at += in_a_line) {
        cgram_buffer_printf(generator->out, "\t%s ", directive);
        cgram_literal_hex_list(generator->out, bytes + at,
                               count - at < in_a_line ? count - at : in_a_line);
        cgram_buffer_putc(generator->out, '\n');
    }
}

static void write_screen(const struct cgram_generator *generator, const char *directive,
                         size_t index)
{
    const struct cgram_page *page = cgram_generator_page(generator, index);
    const struct cgram_frame *frame = cgram_generator_frame(generator, page);

    cgram_buffer_putc(generator->out, '\n');
    cgram_comment_page(generator, page);
    cgram_buffer_printf(generator->out, "%s:\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_ROWS));
    for (unsigned row = 0; row < generator->geometry.rows; row++)
        write_bytes(generator, directive, frame->codes[row], generator->geometry.columns);

    cgram_buffer_printf(generator->out, "%s:\n",
                        cgram_generator_screen_name(generator, index, CGRAM_SCREEN_SLOTS));
    for (unsigned controller = 0; controller < generator->controllers; controller++) {
        uint8_t image[CGRAM_IMAGE_BYTES];
        cgram_bank_image(&frame->banks[controller], generator->cell, image);
        write_bytes(generator, directive, image, sizeof image);
    }
}

static bool write_tables(const struct cgram_generator *generator, const char *directive)
{
    cgram_comment_banner(generator);
    for (size_t i = 0; i < generator->picture_count; i++) {
        const struct cgram_picture *picture = &generator->pictures[i];

        cgram_buffer_putc(generator->out, '\n');
        cgram_comment_picture(generator, picture);
        for (unsigned y = 0; y < generator->height; y++)
            cgram_comment_dots(generator, picture->bitmap.rows[y]);
        cgram_buffer_printf(generator->out, "%s:\n",
                            cgram_generator_name(generator, picture->name));
        write_bytes(generator, directive, picture->bitmap.rows, generator->height);
    }
    cgram_comment_end_of_glyphs(generator);
    for (size_t i = 0; i < generator->page_count; i++)
        write_screen(generator, directive, i);
    return true;
}

static bool write_asm(struct cgram_generator *generator)
{
    return write_tables(generator, ".db");
}

static bool write_gas(struct cgram_generator *generator)
{
    return write_tables(generator, ".byte");
}

static const struct cgram_format_rules db_assemblers = {
    .write = write_asm,
    .comment_start = ";",
    .naming = CGRAM_NAMES_PREFIXED,
    .letter_case = CGRAM_CASE_IGNORED,
    .names_screens = true,
};

static const struct cgram_format_rules gnu_assembler = {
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
    .rules = &db_assemblers,
};

const struct cgram_format cgram_format_gas = {
    .name = "gas",
    .about = "Tables of .byte lines, for the GNU assembler",
    .extension = "s",
    .rules = &gnu_assembler,
};
