/* Text in a box: wrapped, aligned, and cut off or scrolled. */
#include "runtime.h"

#if rt_has_wrapping
/* Returns how many symbols go on a row. `taken` also counts the blanks and the break after them. */
rt_private uint8_t rt_break_line(const rt_symbol *text, uint8_t count, uint8_t columns,
                                 uint8_t *taken)
{
    uint8_t length = columns, at;

    for (at = 0; at <= columns; at++) {
        if (at == count || text[at] == rt_line_break) {
            length = at;
            break;
        }
        if (at > 0 && text[at] == rt_blank && text[at - 1] != rt_blank)
            length = at;
    }
    for (at = length; at < count && text[at] == rt_blank;)
        at++;
    *taken = (uint8_t)(at + (at < count && text[at] == rt_line_break));
    return length;
}

#endif
#if rt_has_scrolling
enum {
    rt_scroll_gap = 3 /* between the text's end and its start */
};

static uint8_t rt_scrolled_by(struct fw_view *view, const struct rt_box *box, uint8_t count)
{
    /* In one expression, SDCC 4.2 loses the address space of the second operand. */
    uint32_t since = view->scrolling_since[rt_get(box->scroller)];
    uint32_t ms = view->glass.clock.ms - since;
    uint16_t step_ms = rt_get(box->scroll_ms);

    rt_wake_within(&view->glass.clock, step_ms - ms % step_ms);
    return (uint8_t)(ms / step_ms % (uint8_t)(count + rt_scroll_gap));
}

#endif
/* With no view, nothing scrolls. */
static void rt_draw_line(rt_symbol *cell, const struct rt_box *box, const rt_symbol *text,
                         uint8_t count, struct fw_view *view)
{
    uint8_t columns = rt_get(box->columns), at = 0;

    if (count < columns) {
        cell += rt_indent((uint8_t)(columns - count), rt_get(box->align));
        columns = count;
    }
#if rt_has_scrolling
    if (count > columns && view && rt_get(box->scroll_ms) > 0)
        at = rt_scrolled_by(view, box, count);
    for (; columns > 0; columns--, cell++, at++) {
        if (at == count + rt_scroll_gap)
            at = 0;
        if (at < count && text[at] != rt_line_break)
            *cell = text[at];
    }
#else
    (void)view;
    for (; at < columns; at++)
        if (!rt_has_wrapping || text[at] != rt_line_break)
            cell[at] = text[at];
#endif
}

rt_private void rt_draw_box(rt_symbol *cell, const struct rt_box *box, const rt_symbol *text,
                            uint8_t count, struct fw_view *view)
{
#if rt_has_wrapping
    uint8_t rows, taken;

    for (rows = rt_get(box->rows); rows > 1; rows--, cell += rt_columns) {
        rt_draw_line(cell, box, text, rt_break_line(text, count, rt_get(box->columns), &taken), 0);
        text += taken;
        count = (uint8_t)(count - taken);
    }
#endif
    rt_draw_line(cell, box, text, count, view);
}
