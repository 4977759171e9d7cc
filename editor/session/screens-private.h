/* What the screens' files of the session share with its other files. */
#ifndef EDITOR_SCREENS_PRIVATE_H
#define EDITOR_SCREENS_PRIVATE_H

#include "session.h"

/* What the screens keep beside the document and the selection. It starts as zeros. */
struct screen_state {
    char unused;
};

/* Frees what the state holds and zeroes it, when the session gets another file or ends. */
void screen_state_clear(struct screen_state *state);

/* Frees the plan and all that points into it, before the document goes. */
void session_drop_plan(struct session *session);
/* Plans the document again, and keeps the selection within it. */
void session_replan(struct session *session);
void session_clamp_selection(struct session *session);
/* Called when another glyph has been selected. */
void session_turn_to_glyph(struct session *session);

/* The selected screen, made from what shows if there is none. */
struct cgram_screen *session_edited_screen(struct session *session, struct cgram_report *report);
/* Writes one character or "{name}" at the caret. */
void session_put(struct session *session, const char *token, struct cgram_report *report);
/* Blanks every "{name}", while the document still knows how wide that is. */
void session_blank_uses(struct session *session, const char *name, struct cgram_report *report);

#endif
