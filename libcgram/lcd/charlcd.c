#include "charlcd.h"

#define COMMAND "\033[L"

void charlcd_reset(struct cgram_buffer *out)
{
    cgram_buffer_puts(out, "\n" COMMAND "I" COMMAND "+");
}

void charlcd_mode(struct cgram_geometry geometry, enum cgram_cell cell, struct cgram_buffer *out)
{
    if (geometry.split)
        cgram_buffer_puts(out, COMMAND "N");
    cgram_buffer_puts(out, cell == CGRAM_CELL_5X11 ? COMMAND "n" COMMAND "F" : COMMAND "f");
}

void charlcd_move(unsigned column, unsigned line, struct cgram_buffer *out)
{
    cgram_buffer_printf(out, COMMAND "x%uy%u;", column, line);
}

void charlcd_load(unsigned block, const uint8_t rows[CHARLCD_BLOCK_BYTES], struct cgram_buffer *out)
{
    cgram_buffer_printf(out, COMMAND "G%u", block);
    for (unsigned i = 0; i < CHARLCD_BLOCK_BYTES; i++)
        cgram_buffer_printf(out, "%02x", rows[i]);
    cgram_buffer_putc(out, ';');
}

void charlcd_cursor(bool underline, bool blink, struct cgram_buffer *out)
{
    cgram_buffer_printf(out, COMMAND "D" COMMAND "%c" COMMAND "%c", underline ? 'C' : 'c',
                        blink ? 'B' : 'b');
}
