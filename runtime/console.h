/* The console: UTF-8 at any cell, for a program that has no screens. It uses the alphabet. */
#ifndef RT_CONSOLE_H
#define RT_CONSOLE_H

struct fw_console {
    uint8_t column, row;
    uint8_t pending_count;
    char pending[5]; /* the start of a character */
    struct rt_glass glass;
    struct rt_canvas canvas;
};

/* As for the view: only an update sends anything. */
rt_public void fw_console_start(struct fw_console *console, rt_write *callback, void *context);
rt_public void fw_console_forget(struct fw_console *console);
rt_public void fw_console_clear(struct fw_console *console);
rt_public void fw_console_move(struct fw_console *console, uint8_t column, uint8_t row);
/* One byte of UTF-8. What runs past the edge is lost. "\n" starts the next row. */
rt_public void fw_console_put(struct fw_console *console, uint8_t byte);
rt_public void fw_console_update(struct fw_console *console);

#endif
