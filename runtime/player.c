#include "runtime.h"

static const struct rt_page *rt_page_of(const struct fw_player *player)
{
    return &rt_pages[player->screen];
}

static rt_picture rt_planned_picture(const struct fw_player *player, uint8_t slot)
{
    return rt_get(rt_page_of(player)->pictures[slot]);
}

static void rt_player_put(struct fw_player *player, uint8_t cell, uint8_t code)
{
    uint8_t address = rt_address_of(cell);

    if (address != player->address)
        player->instruction(address);
    player->address = (uint8_t)(address + 1);
    player->data(code);
}

static void rt_player_load_slot(struct fw_player *player, uint8_t slot, rt_picture picture)
{
    rt_dots row;

    if (picture == 0 || picture == player->held[slot])
        return;
    player->held[slot] = picture;
    player->address = 0;
    player->instruction((uint8_t)(rt_set_cgram + slot * (64 / rt_slots)));
    for (row = rt_top_row; row != 0; row = (rt_dots)(row >> 1))
        player->data(rt_picture_row((rt_picture)(picture - 1), row));
}

static void rt_player_load_slots(struct fw_player *player)
{
    uint8_t slot;

    for (slot = 0; slot < rt_slots; slot++)
        rt_player_load_slot(player, slot, rt_planned_picture(player, slot));
}

/* The program may have moved the address counter since the last call. A cursor that shows is
 * hidden, or it would run across the display. */
static void rt_player_begin(struct fw_player *player)
{
    player->address = 0;
#if rt_has_cursor
    if (player->screen < rt_screen_count &&
        rt_get(rt_page_of(player)->display_control) != rt_display_on)
        player->instruction(rt_display_on);
#endif
}

static void rt_player_finish(struct fw_player *player)
{
#if rt_has_cursor
    uint8_t control = rt_get(rt_page_of(player)->display_control);

    player->instruction(rt_get(rt_page_of(player)->cursor_address));
    if (control != rt_display_on)
        player->instruction(control);
#else
    player->instruction(rt_set_ddram);
#endif
}

rt_public void fw_player_start(struct fw_player *player, void (*instruction)(uint8_t),
                               void (*data)(uint8_t))
{
    uint8_t slot;

    player->instruction = instruction;
    player->data = data;
    player->screen = rt_screen_count;
#if rt_has_animations
    player->era = 0;
#endif
    for (slot = 0; slot < rt_slots; slot++)
        player->held[slot] = 0;
}

rt_public void fw_player_show(struct fw_player *player, unsigned screen)
{
    uint8_t cell, loaded;

    if (screen >= rt_screen_count)
        return;
    rt_player_begin(player);
    player->screen = (rt_screen_number)screen;
    /* Before the slots are loaded, every cell is written. After that, those that show a slot. */
    for (loaded = 0; loaded < 2; loaded++) {
        for (cell = 0; cell < rt_cells; cell++) {
            uint8_t code = rt_get(rt_page_of(player)->codes[cell]);
            uint8_t slot = (uint8_t)(code / (8 / rt_slots));

            if (code < 8 && rt_planned_picture(player, slot) != player->held[slot])
                code = rt_blank;
            if (code < 8 || !loaded)
                rt_player_put(player, cell, code);
        }
        rt_player_load_slots(player);
    }
    rt_player_finish(player);
}

rt_public void fw_player_load(struct fw_player *player, unsigned screen)
{
    if (screen >= rt_screen_count)
        return;
    rt_player_begin(player);
    player->screen = (rt_screen_number)screen;
    rt_player_load_slots(player);
    rt_player_finish(player);
}

#if rt_has_numbers || rt_has_big_numbers || rt_has_bars
static uint8_t rt_planned_code(const struct fw_player *player, rt_symbol symbol)
{
    uint8_t slot;

    if (symbol < rt_first_picture)
        return rt_rom_code(symbol);
    for (slot = 0; slot < rt_slots - 1; slot++)
        if (rt_planned_picture(player, slot) == (rt_picture)(symbol - rt_first_picture + 1))
            break;
    return (uint8_t)(slot * (8 / rt_slots));
}

static void rt_player_draw(struct fw_player *player, const struct rt_placement *placement,
                           rt_value value)
{
    uint8_t first = rt_get(placement->cell), row, column;
    rt_symbol cells[rt_max_cells];

    rt_fill(cells, rt_cells, rt_blank);
    rt_draw_value(&cells[first], rt_entry(rt_fields, rt_get(placement->field)), value);
    rt_player_begin(player);
    for (row = 0; row < rt_get(placement->rows); row++) {
        for (column = 0; column < rt_get(placement->columns); column++) {
            uint8_t cell = (uint8_t)(first + row * rt_columns + column);

            rt_player_put(player, cell, rt_planned_code(player, cells[cell]));
        }
    }
    rt_player_finish(player);
}

#endif
rt_public void fw_player_set(struct fw_player *player, unsigned field, int32_t value)
{
#if rt_has_numbers || rt_has_big_numbers || rt_has_bars
    rt_index placement;

    if (player->screen == rt_screen_count)
        return;
    for (placement = rt_get(rt_page_of(player)->first_placement);
         placement < rt_get(rt_page_of(player)->end_of_placements); placement++)
        if (rt_get(rt_entry(rt_placements, placement)->field) == field)
            rt_player_draw(player, rt_entry(rt_placements, placement), rt_saturate(value));
#else
    (void)player;
    (void)field;
    (void)value;
#endif
}

rt_public void fw_player_animate(struct fw_player *player, uint32_t ms)
{
#if rt_has_animations
    uint8_t slot, begun = 0;

    player->era = rt_follow_era(player->era, ms);
    for (slot = 0; slot < rt_slots && player->screen < rt_screen_count; slot++) {
        rt_picture picture = rt_planned_picture(player, slot);
        uint32_t time = ms;

        if (picture <= rt_still_count)
            continue;
        picture = rt_animate((rt_picture)(picture - 1 - rt_still_count), player->era, &time);
        if (++picture == player->held[slot])
            continue;
        if (!begun)
            rt_player_begin(player);
        begun = 1;
        rt_player_load_slot(player, slot, picture);
    }
    if (begun)
        rt_player_finish(player);
#else
    (void)player;
    (void)ms;
#endif
}
