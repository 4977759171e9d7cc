#include "strokes.h"

#include "area.h"
#include "command.h"
#include "dot-grid.h"
#include "pages.h"
#include "playback.h"
#include "private.h"
#include "selected-dots.h"

enum tool session_tool(const struct session *session)
{
    if (session->stroke.active)
        return session->stroke.tool;
    return session_has_selected_dots(session) ? TOOL_SELECT : session->tool;
}

void session_choose_tool(struct session *session, enum tool tool)
{
    session_end_stroke(session);
    session->tool = tool;
    session_select_dots(session, tool == TOOL_SELECT ? session->selection.dots : (struct area){0});
}

static void begin_moving(struct session *session, bool copy)
{
    struct floating_dots *floating = &session->floating;

    session_begin_on_dots(session);
    if (copy)
        session_read_dots(session, &floating->beneath);
}

void session_begin_stroke(struct session *session, int x, int y, unsigned flags)
{
    struct stroke *stroke = &session->stroke;

    if (!session_glyph(session))
        return;
    session_end_stroke(session);
    session_play(session, false);
    stroke->tool = session_tool(session);
    stroke->moving = area_contains(session->selection.dots, x, y) && !(flags & STROKE_SELECT_ANEW);
    if (stroke->moving)
        begin_moving(session, flags & STROKE_COPY);
    else
        session_begin(session);
    session_read_dots(session, &stroke->before);

    bool toggles =
        flags & STROKE_TOGGLE && (stroke->tool == TOOL_PENCIL || stroke->tool == TOOL_FILL);
    stroke->lit = !(flags & STROKE_ERASE) && !(toggles && dot_grid_dot(&stroke->before, x, y));
    stroke->solid = flags & STROKE_SOLID;
    stroke->start_x = stroke->x = x;
    stroke->start_y = stroke->y = y;
    stroke->active = true;
    stroke->has_moved = false;
    session_extend_stroke(session, x, y);
}

/* False if no dot has changed. A shape is drawn afresh each time, so that it follows the pointer.
 */
static bool draw_to(struct session *session, int x, int y)
{
    const struct stroke *stroke = &session->stroke;
    struct area spanned = area_between(stroke->start_x, stroke->start_y, x, y);
    struct dot_grid frame = stroke->before;

    if (stroke->tool == TOOL_PENCIL) {
        session_read_dots(session, &frame);
        dot_grid_line(&frame, stroke->x, stroke->y, x, y, stroke->lit);
    } else if (stroke->tool == TOOL_LINE) {
        dot_grid_line(&frame, stroke->start_x, stroke->start_y, x, y, stroke->lit);
    } else if (stroke->tool == TOOL_RECTANGLE) {
        (stroke->solid ? dot_grid_box : dot_grid_outline)(&frame, spanned, stroke->lit);
    } else {
        dot_grid_flood(&frame, stroke->start_x, stroke->start_y, stroke->lit);
    }
    return session_write_dots(session, &frame);
}

/* Returns what has changed. */
static unsigned follow(struct session *session, int x, int y)
{
    const struct stroke *stroke = &session->stroke;

    if (stroke->moving) {
        struct area from = session->selection_before.dots;
        session_put_floating_dots(session, from.x + x - stroke->start_x,
                                  from.y + y - stroke->start_y);
        return SESSION_DOTS;
    }
    if (stroke->tool != TOOL_SELECT)
        return draw_to(session, x, y) ? SESSION_DOTS : 0;
    /* A plain click selects nothing. */
    session->selection.dots =
        stroke->has_moved ? area_overlap(area_between(stroke->start_x, stroke->start_y, x, y),
                                         glyph_area(session_glyph(session)))
                          : (struct area){0};
    return SESSION_SELECTION;
}

void session_extend_stroke(struct session *session, int x, int y)
{
    struct stroke *stroke = &session->stroke;
    bool same_dot = x == stroke->x && y == stroke->y;

    if (!stroke->active || (same_dot && stroke->has_moved))
        return;
    stroke->has_moved = !same_dot;

    unsigned changes = follow(session, x, y);
    stroke->x = x;
    stroke->y = y;
    if (changes & SESSION_DOTS)
        session_replan_dots(session);
    session_notify(session, changes);
}

void session_cancel_stroke(struct session *session)
{
    if (!session->stroke.active)
        return;
    if (session->stroke.moving)
        follow(session, session->stroke.start_x, session->stroke.start_y);
    session_write_dots(session, &session->stroke.before);
    session->selection.dots = session->selection_before.dots;
    session->stroke.active = false;
    session_commit(session, SESSION_DOTS, NULL);
}
