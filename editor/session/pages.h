/* The document's plans, and the page that is selected. */
#ifndef EDITOR_PAGES_H
#define EDITOR_PAGES_H

#include "piece-map.h"
#include "state.h"

/* These live until the next command. The plan is of the file's own text, and the page is in the
 * language that shows. session_screen() is NULL in a document without screens. */
const struct cgram_plan *session_plan(const struct session *session);
const struct cgram_page *session_page(const struct session *session);
const struct cgram_page *session_page_at(const struct session *session, size_t index);
const struct cgram_screen *session_screen(const struct session *session);

bool session_is_list(const struct session *session);
/* The language that the display shows; 0 is the file's own text. */
size_t session_language(const struct session *session);
/* Any screen as it first shows, in the language that shows. */
void session_display_frame_of(const struct session *session, size_t screen,
                              struct cgram_frame *frame);

/* The most that a screen needs in the language that shows, in any window or half of the panel. */
unsigned session_slots_needed(const struct session *session, size_t screen);

/* The selected screen's cells. A list has more rows than the panel, which shows those from the top
 * row on. Every row here is a row of the screen. */
int session_columns(const struct session *session);
int session_rows(const struct session *session);
int session_top_row(const struct session *session);
/* It lives until the next command or change of selection. */
const struct piece_map *session_piece_map(const struct session *session);

/* The rest is for the session's own files. */

/* It lives until the next command. */
const struct cgram_plan *session_plan_in(const struct session *session, size_t language);
/* How many rows the selected screen may have at most. */
int session_row_limit(const struct session *session);

/* Plans the document again, and keeps the selection within it. */
void session_replan(struct session *session);
/* The same, where only the selected glyph's dots have changed. */
void session_replan_dots(struct session *session);
void session_clamp_selection(struct session *session);
/* Call it when another glyph has been selected. */
void session_show_page_of_glyph(struct session *session);
/* Frees the plan and all that points into it, before the document is freed. */
void session_drop_plan(struct session *session);
/* Frees all that the session keeps about screens, when it gets another file or ends. */
void session_clear_screen_state(struct session *session);

#endif
