#include "runtime.h"

rt_public void fw_view_forget(struct fw_view *view)
{
    rt_forget_glass(&view->glass);
    view->stale = 1;
}

/* For a new screen or language. */
static void rt_begin_screen(struct fw_view *view)
{
#if rt_has_scrolling
    rt_index i;

    for (i = 0; i < rt_scroller_count; i++)
        view->scrolling_since[i] = view->glass.clock.ms;
#endif
    view->stale = 1;
}

#if rt_has_initial_values
static void rt_start_fields(struct fw_view *view)
{
#if rt_has_initial_texts
    const rt_symbol *initial = rt_initial_texts;
#endif
    rt_index number;

    for (number = 0; number < rt_field_count; number++) {
        const struct rt_field *field = rt_entry(rt_fields, number);

        view->values[number] = rt_get(field->initial);
#if rt_has_initial_texts
        if (rt_get(field->kind) == rt_text_kind) {
            const struct rt_box *box = rt_entry(rt_boxes, rt_get(field->index));
            rt_symbol *text = &view->texts[rt_get(box->first)];
            uint8_t i;

            for (i = 0; i < (uint8_t)view->values[number]; i++, initial++)
                text[i] = rt_get(*initial);
        }
#endif
    }
}

#endif
rt_public void fw_view_start(struct fw_view *view, rt_write *callback, void *context)
{
    rt_zero(view, view + 1);
    view->glass.write = callback;
    view->glass.context = context;
    view->screen = rt_screen_count;
#if rt_has_initial_values
    rt_start_fields(view);
#endif
}

rt_public void fw_view_show(struct fw_view *view, unsigned screen)
{
    if (screen >= rt_screen_count || screen == view->screen)
        return;
    view->screen = (rt_screen_number)screen;
#if rt_has_lists
    view->selected_row = view->top_row = 0;
#endif
    rt_begin_screen(view);
}

rt_public void fw_view_language(struct fw_view *view, unsigned language)
{
#if rt_has_languages
    if (language >= rt_language_count || language == view->language)
        return;
    view->language = (uint8_t)language;
    rt_begin_screen(view);
#else
    (void)view;
    (void)language;
#endif
}

#if rt_has_fields
#if rt_has_scrolling
static void rt_restart_scrolling(struct fw_view *view, const struct rt_field *field)
{
    if (rt_get(field->kind) >= rt_choice_kind) {
        const struct rt_box *box = rt_entry(rt_boxes, rt_get(field->index));

        if (rt_get(box->scroll_ms) > 0)
            view->scrolling_since[rt_get(box->scroller)] = view->glass.clock.ms;
    }
}

#endif
static void rt_store_value(struct fw_view *view, unsigned field, rt_value value)
{
    if (view->values[field] == value)
        return;
    view->values[field] = value;
    view->stale = 1;
#if rt_has_scrolling
    rt_restart_scrolling(view, rt_entry(rt_fields, field));
#endif
}

static uint8_t rt_is_text_field(unsigned number)
{
    return rt_has_texts && rt_get(rt_entry(rt_fields, number)->kind) == rt_text_kind;
}

#endif
rt_public void fw_view_set(struct fw_view *view, unsigned field, int32_t value)
{
#if rt_has_fields
    if (field < rt_field_count && !rt_is_text_field(field))
        rt_store_value(view, field, rt_saturate(value));
#else
    (void)view;
    (void)field;
    (void)value;
#endif
}

#if rt_has_texts
static void rt_store_text(struct fw_view *view, unsigned field, const char *utf8)
{
    const struct rt_box *box = rt_entry(rt_boxes, rt_get(rt_entry(rt_fields, field)->index));
    rt_symbol *text = &view->texts[rt_get(box->first)];
    uint8_t room = (uint8_t)rt_get(box->count), count = 0;

    while (utf8 && *utf8 && count < room) {
        rt_symbol symbols[rt_letter_cells];
        uint8_t i;

        rt_read_letter(&utf8, symbols);
        for (i = 0; i < rt_letter_cells && symbols[i] && count < room; i++, count++) {
            /* No text has length -1, so rt_store_value() will see a change. */
            if (text[count] != symbols[i])
                view->values[field] = -1;
            text[count] = symbols[i];
        }
    }
    rt_store_value(view, field, count);
}

#endif
rt_public void fw_view_print(struct fw_view *view, unsigned field, const char *utf8)
{
#if rt_has_texts
    if (field < rt_field_count && rt_is_text_field(field))
        rt_store_text(view, field, utf8);
#else
    (void)view;
    (void)field;
    (void)utf8;
#endif
}

rt_public unsigned fw_view_rows(const struct fw_view *view)
{
#if rt_has_lists
    if (view->screen < rt_screen_count)
        return rt_get(rt_entry(rt_screens, view->screen)->list_rows);
#else
    (void)view;
#endif
    return 0;
}

rt_public void fw_view_select(struct fw_view *view, unsigned row)
{
#if rt_has_lists
    unsigned rows = fw_view_rows(view);

    if (row >= rows)
        row = rows - 1;
    if (rows == 0 || row == view->selected_row)
        return;
    view->selected_row = (rt_row)row;
    if (row < view->top_row)
        view->top_row = (rt_row)row;
    if (row - view->top_row >= rt_rows)
        view->top_row = (rt_row)(row + 1 - rt_rows);
    view->stale = 1;
#else
    (void)view;
    (void)row;
#endif
}

rt_public void fw_view_update(struct fw_view *view, uint32_t ms)
{
#if rt_has_animations || rt_has_scrolling
    if (rt_advance_clock(&view->glass.clock, ms))
        view->stale = 1;
#else
    (void)ms;
#endif
    if (view->stale && view->screen < rt_screen_count) {
        view->stale = 0;
        rt_redraw(view);
    }
}
