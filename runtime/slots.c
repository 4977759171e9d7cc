/* From a canvas to the glass: which picture goes into which slot. */
#include "runtime.h"

/* In 5x11 mode the controller ignores bit 0 of the code, so slots are two codes apart. */
static uint8_t rt_slot_code(uint8_t slot)
{
    return (uint8_t)(slot * (8 / rt_slots));
}

#if rt_shares_slots
rt_private void rt_clear_claims(struct rt_canvas *canvas)
{
    uint8_t controller;

    for (controller = 0; controller < rt_controllers; controller++)
        rt_fill(canvas->claims[controller], rt_slots, 0);
}

/* rt_slots if it is not among them. */
static uint8_t rt_find_symbol(const rt_symbol *symbols, rt_symbol symbol)
{
    uint8_t at = 0;

    while (at < rt_slots && symbols[at] != symbol)
        at++;
    return at;
}

/* Slots go to the pictures that claim one first. */
rt_private void rt_claim_slot(struct rt_canvas *canvas, uint8_t controller, rt_symbol symbol)
{
    rt_symbol *claims = canvas->claims[controller];
    uint8_t at;

    for (at = 0; at < rt_slots && symbol >= rt_first_picture; at++) {
        if (claims[at] == 0 || claims[at] == symbol) {
            claims[at] = symbol;
            break;
        }
    }
}

rt_private void rt_claim_slots(struct rt_canvas *canvas)
{
    uint8_t cell;

    for (cell = 0; cell < rt_cells; cell++)
        rt_claim_slot(canvas, rt_controller_of(cell), canvas->cells[cell]);
}

/* The first cell that shows the slot, or rt_cells. */
static uint8_t rt_find_cell(const struct rt_glass *glass, uint8_t controller, uint8_t slot)
{
    uint8_t cell = 0;

    while (cell < rt_cells && (glass->cells[cell] != rt_stored_code(rt_slot_code(slot)) ||
                               rt_controller_of(cell) != controller))
        cell++;
    return cell;
}

/* Finds a slot whose picture has no claim. The first round also asks that no cell shows the slot.
 * Slots are taken in turn, so that a picture stays loaded as long as it can. */
static uint8_t rt_spare_slot(const struct rt_glass *glass, uint8_t controller,
                             const rt_symbol *claims)
{
    uint8_t tries;

    for (tries = 0;; tries++) {
        uint8_t slot = (uint8_t)((uint8_t)(glass->next_slot + tries) % rt_slots);
        rt_symbol held = glass->held[controller][slot];

        if ((held == 0 || rt_find_symbol(claims, held) == rt_slots) &&
            (tries >= rt_slots || rt_find_cell(glass, controller, slot) == rt_cells))
            return slot;
    }
}

/* A slot's new dots would show at once in every cell that has its code, so those cells go first. */
static void rt_vacate_slot(struct rt_glass *glass, const struct rt_canvas *canvas,
                           uint8_t controller, uint8_t slot)
{
    uint8_t cell;

    while ((cell = rt_find_cell(glass, controller, slot)) < rt_cells) {
        rt_symbol next = canvas->cells[cell];

        rt_put_code(glass, cell, rt_rom_code(next < rt_first_picture ? next : (rt_symbol)rt_blank));
    }
}

static void rt_load_claim(struct rt_glass *glass, const struct rt_canvas *canvas,
                          uint8_t controller, rt_symbol symbol)
{
    rt_picture picture = (rt_picture)(symbol - rt_first_picture);
    uint8_t slot = rt_find_symbol(glass->held[controller], symbol);

#if rt_has_animations
    if (picture >= rt_still_count) {
        uint32_t ms = glass->clock.ms;

        picture = rt_animate((rt_picture)(picture - rt_still_count), glass->clock.era, &ms);
        rt_wake_within(&glass->clock, ms);
        /* A blank between two frames would flicker, so the next one goes into the same slot. */
        if (slot < rt_slots && glass->loaded[controller][slot] != picture)
            rt_load_slot(glass, controller, slot, symbol, picture);
    }
#endif
    if (slot == rt_slots) {
        slot = rt_spare_slot(glass, controller, canvas->claims[controller]);
        rt_vacate_slot(glass, canvas, controller, slot);
        /* Not earlier: an update that stopped while vacating must choose the same slot again. */
        glass->next_slot = (uint8_t)(slot + 1);
        rt_load_slot(glass, controller, slot, symbol, picture);
    }
}

static void rt_load_pictures(struct rt_glass *glass, const struct rt_canvas *canvas)
{
    uint8_t controller, at;

    for (controller = 0; controller < rt_controllers; controller++)
        for (at = 0; at < rt_slots && canvas->claims[controller][at]; at++)
            rt_load_claim(glass, canvas, controller, canvas->claims[controller][at]);
}

static uint8_t rt_code_for(const struct rt_glass *glass, uint8_t cell, rt_symbol symbol)
{
    uint8_t slot = symbol < rt_first_picture
                       ? rt_slots
                       : rt_find_symbol(glass->held[rt_controller_of(cell)], symbol);

    return slot < rt_slots ? rt_slot_code(slot) : rt_rom_code(symbol);
}

#else
/* There are so few pictures that each has a slot of its own. */
static void rt_load_pictures(struct rt_glass *glass, const struct rt_canvas *canvas)
{
    (void)canvas;
    while (glass->slots_loaded < rt_still_count)
        rt_load_slot(glass, 0, glass->slots_loaded, 0, glass->slots_loaded);
}

static uint8_t rt_code_for(const struct rt_glass *glass, uint8_t cell, rt_symbol symbol)
{
    (void)glass;
    (void)cell;
    return symbol < rt_first_picture ? rt_rom_code(symbol)
                                     : rt_slot_code((uint8_t)(symbol - rt_first_picture));
}

#endif
rt_private void rt_show_canvas(struct rt_glass *glass, const struct rt_canvas *canvas)
{
    uint8_t cell;

    rt_finish_loading(glass);
    rt_load_pictures(glass, canvas);
    for (cell = 0; cell < rt_cells; cell++)
        rt_put_code(glass, cell, rt_code_for(glass, cell, canvas->cells[cell]));
}
