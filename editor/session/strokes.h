/* A stroke: one use of a tool on the selected frame, from pressing the button to letting it go.
 * session_end_stroke() finishes it. */
#ifndef EDITOR_STROKES_H
#define EDITOR_STROKES_H

#include "command.h"

enum tool {
    TOOL_PENCIL,
    TOOL_LINE,
    TOOL_RECTANGLE,
    TOOL_FILL,
    TOOL_SELECT, /* a stroke that starts on the selected dots moves them */
};

/* How a stroke differs from one that simply lights dots. */
enum {
    STROKE_TOGGLE = 1 << 0, /* the pencil and the fill erase if they start on a lit dot */
    STROKE_ERASE = 1 << 1,
    STROKE_SOLID = 1 << 2,       /* a rectangle is filled */
    STROKE_COPY = 1 << 3,        /* moved dots also stay where they were */
    STROKE_SELECT_ANEW = 1 << 4, /* selects, even if it starts on the selected dots */
};

/* While dots are selected it is TOOL_SELECT, whichever was chosen. */
enum tool session_tool(const struct session *session);
void session_choose_tool(struct session *session, enum tool tool);

/* A stroke may leave the glyph and come back. */
void session_begin_stroke(struct session *session, int x, int y, unsigned flags);
void session_extend_stroke(struct session *session, int x, int y);
void session_cancel_stroke(struct session *session);

#endif
