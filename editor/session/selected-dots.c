#include "selected-dots.h"

#include "area.h"
#include "command.h"
#include "dot-grid.h"
#include "new-glyphs.h"
#include "playback.h"
#include "private.h"

bool session_has_selected_dots(const struct session *session)
{
    return !area_is_empty(session->selection.dots);
}

void session_select_dots(struct session *session, struct area area)
{
    session_end_stroke(session);

    struct selection selection = session->selection;
    selection.dots = area;
    session_select(session, selection);
}

void session_select_all_dots(struct session *session)
{
    if (session_glyph(session))
        session_select_dots(session, glyph_area(session_glyph(session)));
}

void session_read_dots(const struct session *session, struct dot_grid *grid)
{
    dot_grid_read(grid, session_glyph(session), session->selection.frame,
                  glyph_area(session_glyph(session)));
}

bool session_write_dots(struct session *session, const struct dot_grid *grid)
{
    return dot_grid_write(grid, session_edited_glyph(session), session->selection.frame);
}

void session_begin_on_dots(struct session *session)
{
    struct floating_dots *floating = &session->floating;

    session_end_stroke(session);
    session_play(session, false);

    bool already = floating->active;
    session_begin(session);
    floating->active = true;
    if (already)
        return;
    dot_grid_read(&floating->dots, session_glyph(session), session->selection.frame,
                  session->selection.dots);
    session_read_dots(session, &floating->beneath);
    dot_grid_box(&floating->beneath, session->selection.dots, false);
}

void session_put_floating_dots(struct session *session, int x, int y)
{
    const struct floating_dots *floating = &session->floating;
    struct dot_grid frame = floating->beneath;

    /* At least one dot stays on the glyph, so that the selection can be dragged back. */
    x = CLAMP(x, 1 - floating->dots.width, frame.width - 1);
    y = CLAMP(y, 1 - floating->dots.height, frame.height - 1);
    dot_grid_overlay(&frame, &floating->dots, x, y);
    session_write_dots(session, &frame);
    session->selection.dots = (struct area){x, y, floating->dots.width, floating->dots.height};
}

/* Begins a command, and returns the dots that it is to change. */
static struct dot_grid *begin_change(struct session *session)
{
    if (session_has_selected_dots(session)) {
        session_begin_on_dots(session);
    } else {
        session_begin(session);
        session_read_dots(session, &session->floating.dots);
    }
    return &session->floating.dots;
}

static void commit_change(struct session *session)
{
    if (session->floating.active)
        session_put_floating_dots(session, session->selection.dots.x, session->selection.dots.y);
    else
        session_write_dots(session, &session->floating.dots);
    session_commit(session, SESSION_DOTS, NULL);
}

static void change(struct session *session, void (*how)(struct dot_grid *grid))
{
    if (!session_glyph(session))
        return;
    how(begin_change(session));
    commit_change(session);
}

void session_shift(struct session *session, int right, int down)
{
    if (!session_glyph(session))
        return;

    struct dot_grid *dots = begin_change(session);
    if (session->floating.active) {
        session->selection.dots.x += right;
        session->selection.dots.y += down;
    } else {
        dot_grid_rotate(dots, right, down);
    }
    commit_change(session);
}

void session_flip_across(struct session *session)
{
    change(session, dot_grid_flip_across);
}

void session_flip_down(struct session *session)
{
    change(session, dot_grid_flip_down);
}

void session_invert(struct session *session)
{
    change(session, dot_grid_invert);
}

void session_clear(struct session *session)
{
    if (!session_has_selected_dots(session)) {
        change(session, dot_grid_clear);
        return;
    }
    session_begin_on_dots(session);
    session_write_dots(session, &session->floating.beneath);
    session->floating.active = false;
    session->selection.dots = (struct area){0};
    session_commit(session, SESSION_DOTS, NULL);
}

static bool fits(struct area area, struct area glyph)
{
    struct area inside = area_overlap(area, glyph);

    return inside.width == area.width && inside.height == area.height;
}

void session_paste_dots(struct session *session, const struct dot_grid *dots, int x, int y)
{
    if (!session_glyph(session))
        session_add_glyph(session);
    session_play(session, false);

    struct cgram_report *report = session_begin(session);
    struct area glyph = glyph_area(session_glyph(session));
    struct area target = {x, y, dots->width, dots->height};

    if (session_has_selected_dots(session))
        target = (struct area){session->selection.dots.x, session->selection.dots.y, dots->width,
                               dots->height};
    else if (!fits(target, glyph))
        target.x = target.y = 0;
    if (!fits(target, glyph))
        cgram_note(report, CGRAM_NOWHERE, _("Not all the dots fit. Drag them to choose a part."));
    session->floating.dots = *dots;
    session_read_dots(session, &session->floating.beneath);
    session_put_floating_dots(session, target.x, target.y);
    /* Dots that fill the whole frame need no moving, so they do not stay selected. */
    session->floating.active = memcmp(&target, &glyph, sizeof target) != 0;
    if (!session->floating.active)
        session->selection.dots = (struct area){0};
    session_commit(session, SESSION_DOTS, NULL);
}
