/* Writing to the display, and keeping track of what it then holds. */
#include "runtime.h"

/* The runtime writes the codes 0 to 7 for slots, so no cell is ever meant to have this one. */
enum {
    rt_unknown_code = 8
};

rt_private void rt_forget_glass(struct rt_glass *glass)
{
    uint8_t i;

    glass->address = 0;
    glass->rows_to_load = 0;
#if rt_has_two_controllers
    glass->controller = 0;
#endif
#if rt_has_cursor
    glass->display_control = rt_display_on;
#endif
#if rt_shares_slots
    glass->next_slot = 0;
    for (i = 0; i < rt_controllers; i++)
        rt_fill(glass->held[i], rt_slots, 0);
#else
    glass->slots_loaded = 0;
#endif
    for (i = 0; i < rt_cells; i++)
        glass->codes[i] = rt_unknown_code;
}

rt_private void rt_start_glass(struct rt_glass *glass, rt_write *callback, void *context)
{
    glass->write = callback;
    glass->context = context;
#if rt_has_animations || rt_has_scrolling
    glass->clock.ms = glass->clock.ms_to_change = glass->clock.era = 0;
#endif
    rt_forget_glass(glass);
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
static void rt_control_display(struct rt_glass *glass, uint8_t control)
{
    if (glass->display_control != control) {
        glass->display_control = control;
        rt_send(glass, 0, control);
    }
}

#endif
/* Comes before each change of address. A cursor is hidden, or it would run across the display. */
static void rt_turn_to(struct rt_glass *glass, uint8_t controller)
{
#if rt_has_cursor
    rt_control_display(glass, rt_display_on);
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
        rt_turn_to(glass, rt_controller_of(cell));
        glass->address = address;
        rt_send(glass, 0, address);
    }
}

#if rt_has_cursor
rt_private void rt_place_cursor(struct rt_glass *glass, uint8_t cell, uint8_t control)
{
    if (control != rt_display_on)
        rt_move_to(glass, cell);
    rt_control_display(glass, control);
}

#endif
rt_private void rt_put_code(struct rt_glass *glass, uint8_t cell, uint8_t code)
{
    if (glass->codes[cell] == code)
        return;
    rt_move_to(glass, cell);
    glass->codes[cell] = code;
    glass->address++;
    rt_send(glass, 1, code);
}

rt_private void rt_finish_loading(struct rt_glass *glass)
{
    while (glass->rows_to_load > 0)
        rt_send(glass, 1,
                rt_picture_row(glass->loading, (uint8_t)(rt_cell_height - glass->rows_to_load--)));
}

/* The picture is the symbol's own, or a frame of it. */
rt_private void rt_load_slot(struct rt_glass *glass, uint8_t controller, uint8_t slot,
                             rt_symbol symbol, rt_picture picture)
{
    rt_turn_to(glass, controller);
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
    glass->rows_to_load = rt_cell_height;
    glass->address = 0;
    rt_send(glass, 0, (uint8_t)(rt_set_cgram + slot * (64 / rt_slots)));
    rt_finish_loading(glass);
}
