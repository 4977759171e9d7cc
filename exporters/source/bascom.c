#include "comment.h"
#include "formats.h"
#include "literal.h"

/* BASCOM's own designer writes an empty row as 32, whose bit 5 the display does not show. */
#define EMPTY_ROW 32

/* In a BASCOM string, "{" starts the number of a character. */
static bool fits_in_string(uint8_t code)
{
    return cgram_is_printable(code) && code != '"' && code != '{';
}

static void write_line(struct cgram_buffer *out, const uint8_t *codes, unsigned count)
{
    for (unsigned i = 0; i < count;) {
        cgram_buffer_puts(out, i ? " ; " : "Lcd ");
        if (!fits_in_string(codes[i])) {
            cgram_buffer_printf(out, "Chr(%u)", cgram_lowest_code(codes[i++]));
            continue;
        }
        cgram_buffer_putc(out, '"');
        while (i < count && fits_in_string(codes[i]))
            cgram_buffer_putc(out, (char)codes[i++]);
        cgram_buffer_putc(out, '"');
    }
    cgram_buffer_putc(out, '\n');
}

static bool write_bascom(struct cgram_generator *generator)
{
    struct cgram_buffer *out = generator->out;
    const struct cgram_frame *frame = cgram_generator_frame(generator, generator->only_page);
    struct line_position cursor = cgram_generator_cursor(generator, frame);

    cgram_comment_banner(generator);
    cgram_comment_page(generator, generator->only_page);
    if (generator->geometry.split)
        cgram_comment(generator, "This panel's row is two lines: use Config Lcd = 16 * 2.", NULL);
    cgram_buffer_putc(out, '\n');
    for (unsigned slot = 0; slot < generator->slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_generator_slot(generator, frame, slot);
        if (!bitmap)
            continue;
        cgram_buffer_printf(out, "Deflcdchar %u", slot);
        for (unsigned y = 0; y < generator->height; y++)
            cgram_buffer_printf(out, " , %u", bitmap->rows[y] ? bitmap->rows[y] : EMPTY_ROW);
        cgram_buffer_puts(out, "   ");
        cgram_comment_slot(generator, generator->only_page, slot);
    }
    cgram_buffer_puts(out, "Cls   ' also takes the address counter out of CGRAM\n");
    for (unsigned line = 0; line < generator->lines; line++) {
        cgram_buffer_printf(out, "Locate %u , 1\n", line + 1);
        write_line(out, cgram_generator_line(generator, frame, line), generator->line_length);
    }
    cgram_buffer_printf(out, "Locate %u , %u\nCursor %s %s\n", cursor.line + 1, cursor.column + 1,
                        frame->cursor.underline ? "On" : "Off",
                        frame->cursor.blink ? "Blink" : "Noblink");
    return true;
}

static const struct cgram_format_rules bascom = {
    .write = write_bascom,
    .holds = CGRAM_HOLDS_ONE_PAGE,
    .comment_start = "'",
    .no_5x11 = "BASCOM sets the display up for 5x8",
    .no_second_controller = "the statements written here reach one",
};

const struct cgram_format cgram_format_bascom = {
    .name = "bascom",
    .about = "BASCOM statements that show one screen",
    .extension = "bas",
    .rules = &bascom,
};
