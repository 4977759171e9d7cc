#include "runtime.h"

/* Prints the pending bytes. If they are only the start of a character, that is a "?". */
static void rt_print_pending(struct fw_console *console)
{
    const char *utf8 = console->pending;

    console->pending[console->pending_count] = '\0';
    console->pending_count = 0;
    while (*utf8) {
        rt_symbol symbols[rt_letter_cells];
        uint8_t i;

        rt_read_letter(&utf8, symbols);
        for (i = 0; i < rt_letter_cells && symbols[i]; i++)
            if (console->column < rt_columns && console->row < rt_rows)
                console->canvas.cells[console->row * rt_columns + console->column++] = symbols[i];
    }
}

rt_public void fw_console_move(struct fw_console *console, uint8_t column, uint8_t row)
{
    rt_print_pending(console);
    console->column = column;
    console->row = row;
}

rt_public void fw_console_clear(struct fw_console *console)
{
    console->column = console->row = console->pending_count = 0;
    rt_fill(console->canvas.cells, rt_cells, rt_blank);
}

rt_public void fw_console_forget(struct fw_console *console)
{
    rt_forget_glass(&console->glass);
}

rt_public void fw_console_start(struct fw_console *console, rt_write *callback, void *context)
{
    rt_zero(console, console + 1);
    console->glass.write = callback;
    console->glass.context = context;
    fw_console_clear(console);
}

rt_public void fw_console_put(struct fw_console *console, uint8_t byte)
{
    uint8_t first, length;

    if (byte == '\r' || byte == '\n') {
        fw_console_move(console, 0,
                        (uint8_t)(console->row + (byte == '\n' && console->row < rt_rows)));
        return;
    }
    if ((byte & 0xc0) != 0x80)
        rt_print_pending(console);
    console->pending[console->pending_count++] = (char)(byte ? byte : ' ');
    first = (uint8_t)console->pending[0];
    length = (uint8_t)(1 + (first >= 0xc0) + (first >= 0xe0) + (first >= 0xf0));
    if (console->pending_count == length)
        rt_print_pending(console);
}

rt_public void fw_console_update(struct fw_console *console)
{
#if rt_shares_slots
    rt_clear_claims(&console->canvas);
    rt_claim_slots(&console->canvas);
#endif
    rt_show_canvas(&console->glass, &console->canvas);
}
