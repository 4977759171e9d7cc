/* From the view's state to a canvas. */
#include "runtime.h"

#if rt_has_languages
#define rt_language_of(view) ((view)->language)
#else
#define rt_language_of(view) 0
#endif

#if rt_has_choices
static void rt_draw_choice(struct fw_view *view, rt_symbol *cell, const struct rt_box *box,
                           rt_value row)
{
    rt_index text = (rt_index)(rt_get(box->first) + (rt_magnitude)row);

    (void)view;
    if ((rt_magnitude)row >= rt_get(box->count))
        return;
#if rt_has_scrolling_choices
    if (rt_get(box->scroll_ms) > 0) {
        rt_symbol line[rt_max_choice_cells], *end;

        rt_fill(line, rt_max_choice_cells, rt_blank);
        end = rt_draw_fixed_text(line, text, rt_language_of(view));
        rt_draw_box(cell, box, line, (uint8_t)(end - line), view);
        return;
    }
#endif
    rt_draw_fixed_text(cell, text, rt_language_of(view));
}

#endif
#if rt_has_fields
static void rt_draw_field(struct fw_view *view, rt_symbol *cell, rt_index number)
{
    const struct rt_field *field = rt_entry(rt_fields, number);
    rt_value value = view->values[number];

#if rt_has_texts
    if (rt_get(field->kind) == rt_text_kind) {
        const struct rt_box *box = rt_entry(rt_boxes, rt_get(field->index));

        rt_draw_box(cell, box, &view->texts[rt_get(box->first)], (uint8_t)value, view);
    }
#endif
#if rt_has_choices
    if (rt_get(field->kind) == rt_choice_kind)
        rt_draw_choice(view, cell, rt_entry(rt_boxes, rt_get(field->index)), value);
#endif
#if rt_has_numbers || rt_has_big_numbers || rt_has_bars
    rt_draw_value(cell, field, value);
#endif
}

#endif
static void rt_draw_item(struct fw_view *view, struct rt_canvas *canvas, const struct rt_item *item)
{
    rt_position cell = rt_get(item->position);
    rt_index what = rt_get(item->what);

    (void)view;
#if rt_has_lists
    /* For a row above the window this wraps round to a large number. */
    cell = (rt_position)(cell - (rt_position)view->top_row * rt_columns);
    if (cell >= rt_cells)
        return;
#endif
#if rt_has_fields
    if (what < rt_field_count)
        rt_draw_field(view, &canvas->cells[cell], what);
#endif
#if rt_has_fixed_text
    if (what >= rt_field_count)
        rt_draw_fixed_text(&canvas->cells[cell], (rt_index)(what - rt_field_count),
                           rt_language_of(view));
#endif
}

static void rt_draw_items(struct fw_view *view, struct rt_canvas *canvas, rt_index item,
                          rt_index end)
{
    for (; item < end; item++)
        rt_draw_item(view, canvas, rt_entry(rt_items, item));
#if rt_has_lists
    if (rt_get(rt_entry(rt_screens, view->screen)->list_rows) > 0)
        canvas->cells[(uint8_t)(view->selected_row - view->top_row) * rt_columns] =
            rt_get(rt_entry(rt_screens, view->screen)->marker);
#endif
#if rt_shares_slots
    rt_claim_slots(canvas);
#endif
}

#if rt_has_tiles
static void rt_claim_tiles(struct rt_canvas *canvas, const rt_symbol *tile)
{
    uint8_t controller;

    for (controller = 0; controller < rt_controllers; controller++, tile++)
        for (; rt_get(*tile) != 0; tile++)
            rt_claim_slot(canvas, controller, rt_get(*tile));
}

#endif
/* Slots go first to all that the planner has proved to fit, then to the letters of run-time text,
 * and then to the tiles of bars and big digits that will show when a value changes. */
rt_private void rt_redraw(struct fw_view *view)
{
    const struct rt_screen *screen = rt_entry(rt_screens, view->screen);
    struct rt_canvas canvas;

#if rt_has_animations || rt_has_scrolling
    view->glass.clock.ms_to_change = 0xffffffffUL;
#endif
#if rt_shares_slots
    rt_clear_claims(&canvas);
#endif
    rt_fill(canvas.cells, rt_cells, rt_blank);
    rt_draw_items(view, &canvas, rt_get(screen->first_item), rt_get(screen->end_of_planned));
#if rt_has_texts
    rt_draw_items(view, &canvas, rt_get(screen->end_of_planned), rt_get(screen->end_of_texts));
#endif
#if rt_has_tiles
    rt_claim_tiles(&canvas, &rt_palettes[rt_get(screen->tiles)]);
#endif
    rt_show_canvas(&view->glass, &canvas);
#if rt_has_cursor
    rt_put_cursor(&view->glass, rt_get(screen->cursor_cell), rt_get(screen->display_control));
#endif
}
