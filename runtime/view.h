/* The view. Setting something only records it. An update writes what differs from the glass. */
#ifndef RT_VIEW_H
#define RT_VIEW_H

struct fw_view {
    uint8_t stale; /* the glass may differ from what follows */
    rt_screen_number screen;
#if rt_has_languages
    uint8_t language;
#endif
#if rt_has_lists
    rt_row selected_row, top_row;
#endif
#if rt_has_fields
    rt_value values[rt_max_fields]; /* for a text, how many symbols it has */
#endif
#if rt_has_scrolling
    uint32_t scrolling_since[rt_max_scrollers];
#endif
    struct rt_glass glass;
#if rt_has_texts
    rt_symbol texts[rt_max_text_cells];
#endif
};

/* Call once the display is initialised and on, with no cursor. Sends nothing. */
rt_public void fw_view_start(struct fw_view *view, rt_write *callback, void *context);
/* Call after the display was initialised anew, or other code wrote to it. */
rt_public void fw_view_forget(struct fw_view *view);

rt_public void fw_view_show(struct fw_view *view, unsigned screen);
rt_public void fw_view_language(struct fw_view *view, unsigned language);
/* A number, a bar or a choice. The value is kept from screen to screen. */
rt_public void fw_view_set(struct fw_view *view, unsigned field, int32_t value);
/* A text field. The text is copied. */
rt_public void fw_view_print(struct fw_view *view, unsigned field, const char *utf8);
/* A list's row, from 0. A larger number selects the last. Another screen starts at its row 0. */
rt_public void fw_view_select(struct fw_view *view, unsigned row);
/* How many rows can be selected: 0 unless the screen is a list. */
rt_public unsigned fw_view_rows(const struct fw_view *view);

/* `ms` is any millisecond clock, and may wrap round. */
rt_public void fw_view_update(struct fw_view *view, uint32_t ms);
/* The same, but sends at most that many bytes. Returns 1 if more are left, and else 0. */
rt_public uint8_t fw_view_update_some(struct fw_view *view, uint32_t ms, unsigned most_bytes);

#endif
