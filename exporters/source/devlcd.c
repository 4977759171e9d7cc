/* One screen as the bytes to write to Linux's /dev/lcd. */
#include "formats.h"
#include "libcgram/lcd/charlcd.h"
#include "libcgram/lcd/controller_type.h"
#include "literal.h"

/* The kernel cannot be made to print the code of its escape, so those dots go into a slot. */
static bool replace_escapes(const struct cgram_source *source, struct cgram_frame *frame)
{
    struct cgram_bank *bank = &frame->banks[0];
    unsigned slot = 0;

    while (slot < source->slots && bank->loaded[slot])
        slot++;
    for (unsigned row = 0; row < source->geometry.rows; row++)
        for (unsigned column = 0; column < source->geometry.columns; column++) {
            if (frame->codes[row][column] != CHARLCD_ESCAPE)
                continue;
            if (slot == source->slots)
                return cgram_error(source->report, cgram_source_place(source),
                                   "row %u, column %u of screen \"%s\" is code 0x1B, which starts "
                                   "an escape of /dev/lcd; free a slot, and it is drawn there",
                                   row + 1, column + 1, cgram_page_name(source->only_page));
            bank->loaded[slot] = true;
            bank->slots[slot] = cgram_rom_bitmap(cgram_document_rom(source->document), source->cell,
                                                 CHARLCD_ESCAPE);
            frame->codes[row][column] = cgram_slot_code(source->cell, slot);
        }
    return true;
}

static void write_slots(const struct cgram_source *source, const struct cgram_bank *bank)
{
    uint8_t image[CGRAM_IMAGE_BYTES];

    cgram_bank_image(bank, source->cell, image);
    for (unsigned block = 0; block < CGRAM_IMAGE_BYTES / CHARLCD_BLOCK_BYTES; block++)
        if (bank->loaded[cgram_code_slot(source->cell, (uint8_t)block)])
            charlcd_load(block, &image[(size_t)block * CHARLCD_BLOCK_BYTES], source->out);
}

static bool write_devlcd(struct cgram_source *source)
{
    struct cgram_buffer *out = source->out;
    struct cgram_frame frame = *cgram_source_frame(source, source->only_page);
    struct cgram_line_place cursor = cgram_source_cursor(source, &frame);
    const struct cgram_panel *panel = cgram_document_panel(source->document);

    if (controller_type_four_lines(controller_type_of(panel->name), panel->geometry))
        return cgram_error(source->report, cgram_source_place(source),
                           "panel %s has other row addresses than the HD44780 that /dev/lcd "
                           "drives; show it with `cgram upload --i2c`",
                           panel->name);
    if (!replace_escapes(source, &frame))
        return false;
    /* Clearing first keeps the old text from showing the new glyphs. */
    cgram_buffer_putc(out, '\f');
    charlcd_cursor(false, false, out);
    charlcd_mode(source->geometry, source->cell, out);
    write_slots(source, &frame.banks[0]);
    for (unsigned line = 0; line < source->lines; line++) {
        const uint8_t *codes = cgram_source_line(source, &frame, line);
        charlcd_move(0, line, out);
        for (unsigned column = 0; column < source->line_length; column++)
            cgram_buffer_putc(out, (char)cgram_low_code(codes[column]));
    }
    charlcd_move(cursor.column, cursor.line, out);
    if (frame.cursor.underline || frame.cursor.blink)
        charlcd_cursor(frame.cursor.underline, frame.cursor.blink, out);
    return true;
}

static const struct cgram_language devlcd = {
    .write = write_devlcd,
    .holds = CGRAM_HOLDS_ONE_PAGE,
    .no_second_controller = "the kernel drives one",
};

const struct cgram_format cgram_format_devlcd = {
    .name = "devlcd",
    .about = "One screen as the escapes of Linux's /dev/lcd",
    .extension = "lcd",
    .binary = true,
    .language = &devlcd,
};
