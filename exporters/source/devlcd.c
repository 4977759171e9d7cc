/* One screen as the bytes to write to Linux's /dev/lcd. */
#include "formats.h"
#include "generator.h"
#include "libcgram/lcd/charlcd.h"
#include "libcgram/lcd/controller_type.h"
#include "literal.h"

/* The kernel cannot print code 0x1B, which starts an escape. So that character goes into a slot. */
static bool replace_escapes(const struct cgram_generator *generator, struct cgram_frame *frame)
{
    struct cgram_bank *bank = &frame->banks[0];
    unsigned slot = 0;

    while (slot < generator->slots && bank->loaded[slot])
        slot++;
    for (unsigned row = 0; row < generator->geometry.rows; row++)
        for (unsigned column = 0; column < generator->geometry.columns; column++) {
            if (frame->codes[row][column] != CHARLCD_ESCAPE)
                continue;
            if (slot == generator->slots)
                return cgram_error(generator->report, cgram_generator_file(generator),
                                   "row %u, column %u of screen \"%s\" is code 0x1B, which starts "
                                   "an escape of /dev/lcd; free a slot, and it is drawn there",
                                   row + 1, column + 1, cgram_page_name(generator->only_page));
            bank->loaded[slot] = true;
            bank->slots[slot] = cgram_rom_bitmap(cgram_document_rom(generator->document),
                                                 generator->cell, CHARLCD_ESCAPE);
            frame->codes[row][column] = cgram_slot_code(generator->cell, slot);
        }
    return true;
}

static void write_slots(const struct cgram_generator *generator, const struct cgram_bank *bank)
{
    uint8_t image[CGRAM_IMAGE_BYTES];

    cgram_bank_image(bank, generator->cell, image);
    for (unsigned block = 0; block < CGRAM_IMAGE_BYTES / CHARLCD_BLOCK_BYTES; block++)
        if (bank->loaded[cgram_code_slot(generator->cell, (uint8_t)block)])
            charlcd_load(block, &image[(size_t)block * CHARLCD_BLOCK_BYTES], generator->out);
}

static bool write_devlcd(struct cgram_generator *generator)
{
    struct cgram_buffer *out = generator->out;
    struct cgram_frame frame = *cgram_generator_frame(generator, generator->only_page);
    struct line_position cursor = cgram_generator_cursor(generator, &frame);
    const struct cgram_panel *panel = cgram_document_panel(generator->document);

    if (controller_type_four_lines(controller_type_of(panel->name), panel->geometry))
        return cgram_error(generator->report, cgram_generator_file(generator),
                           "panel %s has other row addresses than the HD44780 that /dev/lcd "
                           "drives; show it with `cgram upload --i2c`",
                           panel->name);
    if (!replace_escapes(generator, &frame))
        return false;
    /* Clearing first keeps the old text from showing the new glyphs. */
    cgram_buffer_putc(out, '\f');
    charlcd_cursor(false, false, out);
    charlcd_mode(generator->geometry, generator->cell, out);
    write_slots(generator, &frame.banks[0]);
    for (unsigned line = 0; line < generator->lines; line++) {
        const uint8_t *codes = cgram_generator_line(generator, &frame, line);
        charlcd_move(0, line, out);
        for (unsigned column = 0; column < generator->line_length; column++)
            cgram_buffer_putc(out, (char)cgram_lowest_code(codes[column]));
    }
    charlcd_move(cursor.column, cursor.line, out);
    if (frame.cursor.underline || frame.cursor.blink)
        charlcd_cursor(frame.cursor.underline, frame.cursor.blink, out);
    return true;
}

static const struct cgram_format_rules devlcd = {
    .write = write_devlcd,
    .holds = CGRAM_HOLDS_ONE_PAGE,
    .no_second_controller = "the kernel drives one",
};

const struct cgram_format cgram_format_devlcd = {
    .name = "devlcd",
    .about = "One screen as the escapes of Linux's /dev/lcd",
    .extension = "lcd",
    .binary = true,
    .rules = &devlcd,
};
