#include "base/scanner.h"
#include "cell_dots.h"

#include <string.h>

void cgram_frame_init(struct cgram_frame *frame, struct cgram_geometry geometry,
                      enum cgram_cell cell)
{
    memset(frame, 0, sizeof *frame);
    frame->geometry = geometry;
    frame->cell = cell;
    memset(frame->codes, CGRAM_BLANK_CODE, sizeof frame->codes);
}

struct cgram_bitmap cell_dots_of_code(const struct cgram_bank *bank, const struct cgram_rom *rom,
                                      enum cgram_cell cell, uint8_t code)
{
    int slot = cgram_code_slot(cell, code);

    return slot >= 0 ? bank->slots[slot] : cgram_rom_bitmap(rom, cell, code);
}

void cell_dots_add_cursor(struct cgram_bitmap *bitmap, enum cgram_cell cell, bool underline,
                          bool block)
{
    if (block)
        memset(bitmap->rows, CGRAM_ROW_MASK, cgram_cell_height(cell));
    if (underline)
        bitmap->rows[cgram_cell_height(cell) - 1] = CGRAM_ROW_MASK;
}

void cgram_frame_dots(const struct cgram_frame *frame, const struct cgram_rom *rom, bool blink_lit,
                      struct cgram_dots *dots)
{
    struct cgram_cursor cursor = frame->cursor;

    *dots = (struct cgram_dots){
        .columns = frame->geometry.columns, .rows = frame->geometry.rows, .cell = frame->cell};
    for (unsigned row = 0; row < dots->rows; row++) {
        const struct cgram_bank *bank =
            &frame->banks[cgram_geometry_controller(frame->geometry, row)];

        for (unsigned column = 0; column < dots->columns; column++)
            dots->cells[row][column] =
                cell_dots_of_code(bank, rom, frame->cell, frame->codes[row][column]);
    }
    if (cursor.row < dots->rows && cursor.column < dots->columns)
        cell_dots_add_cursor(&dots->cells[cursor.row][cursor.column], frame->cell, cursor.underline,
                             cursor.blink && blink_lit);
}

void cgram_dots_write(const struct cgram_dots *dots, struct cgram_buffer *text)
{
    for (unsigned row = 0; row < dots->rows; row++) {
        if (row > 0)
            cgram_buffer_putc(text, '\n');
        for (unsigned y = 0; y < cgram_cell_height(dots->cell); y++) {
            for (unsigned column = 0; column < dots->columns; column++) {
                write_dot_row(dots->cells[row][column].rows[y], text);
                cgram_buffer_putc(text, column + 1 < dots->columns ? ' ' : '\n');
            }
        }
    }
}
