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
            cgram_buffer_printf(out, "Chr(%u)", cgram_low_code(codes[i++]));
            continue;
        }
        cgram_buffer_putc(out, '"');
        while (i < count && fits_in_string(codes[i]))
            cgram_buffer_putc(out, (char)codes[i++]);
        cgram_buffer_putc(out, '"');
    }
    cgram_buffer_putc(out, '\n');
}

static bool write_bascom(struct cgram_source *source)
{
    struct cgram_buffer *out = source->out;
    const struct cgram_frame *frame = cgram_source_frame(source, source->only_page);
    struct cgram_line_place cursor = cgram_source_cursor(source, frame);

    cgram_comment_banner(source);
    cgram_comment_page(source, source->only_page);
    if (source->geometry.split)
        cgram_comment(source, "This panel's row is two lines: use Config Lcd = 16 * 2.", NULL);
    cgram_buffer_putc(out, '\n');
    for (unsigned slot = 0; slot < source->slots; slot++) {
        const struct cgram_bitmap *bitmap = cgram_source_slot(source, frame, slot);
        if (!bitmap)
            continue;
        cgram_buffer_printf(out, "Deflcdchar %u", slot);
        for (unsigned y = 0; y < source->height; y++)
            cgram_buffer_printf(out, " , %u", bitmap->rows[y] ? bitmap->rows[y] : EMPTY_ROW);
        cgram_buffer_puts(out, "   ");
        cgram_comment_slot(source, source->only_page, slot);
    }
    cgram_buffer_puts(out, "Cls   ' also takes the address counter out of CGRAM\n");
    for (unsigned line = 0; line < source->lines; line++) {
        cgram_buffer_printf(out, "Locate %u , 1\n", line + 1);
        write_line(out, cgram_source_line(source, frame, line), source->line_length);
    }
    cgram_buffer_printf(out, "Locate %u , %u\nCursor %s %s\n", cursor.line + 1, cursor.column + 1,
                        frame->cursor.underline ? "On" : "Off",
                        frame->cursor.blink ? "Blink" : "Noblink");
    return true;
}

static const struct cgram_language bascom = {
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
    .language = &bascom,
};
