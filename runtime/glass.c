/* Writing to the display, and keeping track of what it then holds. */
#include "runtime.h"

rt_private void rt_forget_glass(struct rt_glass *glass)
{
    rt_zero(&glass->address, glass + 1);
}

static void rt_send(struct rt_glass *glass, uint8_t rs, uint8_t byte)
{
#if rt_has_two_controllers
    glass->write(glass->context, glass->controller, rs, byte);
#else
    glass->write(glass->context, 0, rs, byte);
#endif
}

#if rt_has_cursor
static void rt_show_cursor(struct rt_glass *glass, uint8_t cursor)
{
    if (glass->cursor != cursor) {
        glass->cursor = cursor;
        rt_send(glass, 0, rt_display_on | cursor);
    }
}

#endif
/* Comes before each change of address. A cursor is hidden, or it would run across the display. */
static void rt_select_controller(struct rt_glass *glass, uint8_t controller)
{
#if rt_has_cursor
    rt_show_cursor(glass, 0);
#endif
#if rt_has_two_controllers
    glass->controller = controller;
#else
    (void)glass;
    (void)controller;
#endif
}

static void rt_move_to(struct rt_glass *glass, uint8_t cell)
{
    uint8_t address = rt_address_of(cell), elsewhere = glass->address != address;

#if rt_has_two_controllers
    elsewhere = elsewhere || glass->controller != rt_controller_of(cell);
#endif
    if (elsewhere) {
        rt_select_controller(glass, rt_controller_of(cell));
        glass->address = address;
        rt_send(glass, 0, address);
    }
}

#if rt_has_cursor
rt_private void rt_put_cursor(struct rt_glass *glass, uint8_t cell, uint8_t control)
{
    if (control != rt_display_on)
        rt_move_to(glass, cell);
    rt_show_cursor(glass, (uint8_t)(control - rt_display_on));
}

#endif
#if rt_shares_slots
/* It has two callers, and avr-gcc 5 would copy it into both. */
#if defined(__GNUC__)
__attribute__((noinline))
#endif
#endif
rt_private void
rt_put_code(struct rt_glass *glass, uint8_t cell, uint8_t code)
{
    if (glass->cells[cell] == rt_stored_code(code))
        return;
#if rt_has_cursor
    rt_show_cursor(glass, 0);
#endif
    rt_move_to(glass, cell);
    glass->cells[cell] = rt_stored_code(code);
    glass->address++;
    rt_send(glass, 1, code);
}

rt_private void rt_finish_loading(struct rt_glass *glass)
{
    rt_dots row;

    while ((row = glass->next_row) != 0) {
        glass->next_row = (rt_dots)(row >> 1);
        rt_send(glass, 1, rt_picture_row(glass->loading, row));
    }
}

/* The picture is the symbol's own, or a frame of its animation. */
rt_private void rt_load_slot(struct rt_glass *glass, uint8_t controller, uint8_t slot,
                             rt_symbol symbol, rt_picture picture)
{
    rt_select_controller(glass, controller);
#if rt_shares_slots
    glass->held[controller][slot] = symbol;
#else
    (void)symbol;
    glass->slots_loaded++;
#endif
#if rt_has_animations
    glass->loaded[controller][slot] = picture;
#endif
    glass->loading = picture;
    glass->next_row = rt_top_row;
    glass->address = 0;
    rt_send(glass, 0, (uint8_t)(rt_set_cgram + slot * (64 / rt_slots)));
    rt_finish_loading(glass);
}
