/* A view: a page with its state, drawn by the runtime that firmware runs. */
#ifndef CGRAM_VIEW_H
#define CGRAM_VIEW_H

#include <cgram/plan.h>

CGRAM_BEGIN_API

/* It keeps the fields' values by their names, so they outlast a page, a plan and a document.
 * It looks letters up in its page's plan, so only one thread at a time may use that plan. */
struct cgram_view;

enum cgram_view_flags {
    /* A glyph stays in the slot that it had in the last frame, even where the new page's plan gives
     * it another. Pins still hold. For pages that are planned one at a time. */
    CGRAM_VIEW_KEEP_SLOTS = 1 << 0,
};

/* For the caller to free; NULL when memory runs out. `flags` are cgram_view_flags. */
struct cgram_view *cgram_view_new(unsigned flags, struct cgram_report *report);
void cgram_view_free(struct cgram_view *view);

/* The page may be of any plan, and may have problems. For another language, show the page of a plan
 * in that language. A page with another name starts at its first row. The plan must live until the
 * next call of this function or cgram_view_free(); neither reads the old page. The functions below
 * need a page. This fails only when memory runs out, and the view then has no page. */
bool cgram_view_show(struct cgram_view *view, const struct cgram_page *page,
                     struct cgram_report *report);

/* NULL until a page is shown. */
const struct cgram_page *cgram_view_page(const struct cgram_view *view);

/* `field` is an index among the fields of the page's document. A text field is an error. */
bool cgram_view_set(struct cgram_view *view, size_t field, int32_t value,
                    struct cgram_report *report);
/* For a text field; any other is an error. Copies the text, which may be any bytes. The same text
 * again does not restart its scrolling. */
bool cgram_view_print(struct cgram_view *view, size_t field, const char *text,
                      struct cgram_report *report);
/* Reads "NAME=VALUE" as a user types it, and changes nothing after an error. A number is the
 * firmware's own (215), or has the field's point or colon (21.5, 12:34). A choice is its row's
 * number or its row as typed. Text is taken literally. `place` is for the error. */
bool cgram_view_assign(struct cgram_view *view, const char *assignment, struct cgram_place place,
                       struct cgram_report *report);
/* Gives every field its own value again. */
bool cgram_view_reset(struct cgram_view *view, struct cgram_report *report);

/* A list's row, from 0. A larger number selects the last row. */
void cgram_view_select(struct cgram_view *view, unsigned row);
/* How many rows can be selected: 0 unless the page is a list. */
unsigned cgram_view_rows(const struct cgram_view *view);

/* The frame at a time. Returns the time of its next change, or CGRAM_NEVER. New text starts to
 * scroll at the time of the previous call. It starts at 0 if there was no previous call, or if `ms`
 * is earlier than that call's. */
uint64_t cgram_view_frame(struct cgram_view *view, uint64_t ms, struct cgram_frame *frame);
/* These two describe the last frame: the page's row at the top of the panel, and what holds a slot.
 * The second is NULL for a slot that the frame does not need, and lives until the view changes. */
unsigned cgram_view_top_row(const struct cgram_view *view);
const struct cgram_slot_use *cgram_view_slot(const struct cgram_view *view, unsigned controller,
                                             unsigned slot);

CGRAM_END_API
#endif
