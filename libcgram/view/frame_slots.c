#include "frame_slots.h"

static struct cgram_bitmap bitmap_of(rt_picture picture)
{
    struct cgram_bitmap bitmap = {{0}};

    for (uint8_t y = 0; y < rt_cell_height; y++)
        bitmap.rows[y] = rt_picture_row(picture, (rt_dots)(rt_top_row >> y));
    return bitmap;
}

static bool is_held(const struct rt_glass *glass, unsigned controller, rt_symbol symbol)
{
    for (unsigned slot = 0; slot < rt_slots; slot++)
        if (glass->held[controller][slot] == symbol)
            return true;
    return false;
}

static void hold(struct rt_glass *glass, unsigned controller, unsigned slot, rt_symbol symbol)
{
    glass->held[controller][slot] = symbol;
    glass->loaded[controller][slot] = symbol - rt_first_picture;
}

static void keep_slot(struct cgram_view *view, unsigned controller, unsigned slot)
{
    struct rt_glass *glass = &view->runtime->glass;

    for (rt_symbol symbol = rt_first_picture; symbol < view->tables->symbol_count; symbol++) {
        struct cgram_bitmap bitmap = bitmap_of(symbol - rt_first_picture);

        if (cgram_bitmap_equal(&bitmap, &view->held[controller].slots[slot]) &&
            !is_held(glass, controller, symbol)) {
            hold(glass, controller, slot, symbol);
            return;
        }
    }
}

void view_seed_slots(struct cgram_view *view)
{
    struct rt_glass *glass = &view->runtime->glass;
    bool only_pins = view->has_frame && view->flags & CGRAM_VIEW_KEEP_SLOTS;

    for (unsigned controller = 0; controller < rt_controllers; controller++) {
        for (unsigned slot = 0; slot < rt_slots; slot++) {
            const struct cgram_slot_use *use = cgram_page_slot(view->page, controller, slot);

            if (use && (use->pinned || !only_pins))
                hold(glass, controller, slot, view->tables->planned[controller][slot]);
        }
        for (unsigned slot = 0; view->has_frame && slot < rt_slots; slot++)
            if (view->held[controller].loaded[slot] && !glass->held[controller][slot])
                keep_slot(view, controller, slot);
    }
    /* So that a new picture avoids the slots that the last frame showed. */
    for (unsigned cell = 0; view->has_frame && cell < rt_cells; cell++)
        glass->cells[cell] =
            rt_stored_code(view->frame.codes[cell / rt_columns][cell % rt_columns]);
}

static bool is_shown(const struct cgram_frame *frame, unsigned controller, unsigned slot)
{
    for (unsigned row = 0; row < frame->geometry.rows; row++)
        for (unsigned column = 0; column < frame->geometry.columns; column++)
            if (frame->codes[row][column] == cgram_slot_code(frame->cell, slot) &&
                cgram_geometry_controller(frame->geometry, row) == controller)
                return true;
    return false;
}

/* Returns 0 for a slot that the frame does not need. */
static rt_symbol find_use(struct cgram_view *view, unsigned controller, unsigned slot)
{
    const struct cgram_slot_use *planned = cgram_page_slot(view->page, controller, slot);
    rt_symbol symbol = view->runtime->glass.held[controller][slot];
    struct cgram_slot_use *use = &view->uses[controller][slot];
    bool shown = is_shown(&view->frame, controller, slot);

    *use = (struct cgram_slot_use){0};
    if (planned && symbol == view->tables->planned[controller][slot]) {
        *use = *planned;
    } else if (symbol && shown) {
        *use = ENTRIES(view->tables->uses, struct cgram_slot_use)[symbol - rt_first_picture];
        use->pinned = false;
    }
    return use->label ? symbol : 0;
}

void view_read_slots(struct cgram_view *view)
{
    const struct rt_glass *glass = &view->runtime->glass;

    for (unsigned controller = 0; controller < CGRAM_MAX_CONTROLLERS; controller++) {
        for (unsigned slot = 0; slot < CGRAM_MAX_SLOTS; slot++) {
            bool exists = controller < rt_controllers && slot < rt_slots;
            rt_symbol symbol = exists ? glass->held[controller][slot] : 0;

            view->held[controller].loaded[slot] = symbol != 0;
            if (symbol)
                view->held[controller].slots[slot] = bitmap_of(symbol - rt_first_picture);
            if (exists && find_use(view, controller, slot)) {
                view->frame.banks[controller].loaded[slot] = true;
                view->frame.banks[controller].slots[slot] =
                    bitmap_of(glass->loaded[controller][slot]);
            }
        }
    }
}
