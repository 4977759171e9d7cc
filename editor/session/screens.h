/* The session's plan, and its commands on screens and fields. Include session.h for these. */
#ifndef EDITOR_SCREENS_H
#define EDITOR_SCREENS_H

#include <cgram/cgram.h>

struct session;

/* pages.c */

/* These live until the next command. session_screen() is NULL in a document without screens. */
const struct cgram_plan *session_plan(const struct session *session);
const struct cgram_page *session_page(const struct session *session);
const struct cgram_screen *session_screen(const struct session *session);

void session_select_page(struct session *session, size_t index);
void session_place_caret(struct session *session, int column, int row);

/* playback.c */

void session_play(struct session *session, bool playing);
bool session_playing(const struct session *session);
void session_set_clock(struct session *session, uint64_t ms);
uint64_t session_clock(const struct session *session);
/* The selected glyph's frame that shows: the selected one, or the clock's while playing. */
unsigned session_shown_frame(const struct session *session);
/* What the display holds just now. */
void session_frame(const struct session *session, struct cgram_frame *frame);

/* screens.c */

void session_apply(struct session *session, const struct cgram_settings *settings);
void session_add_screen(struct session *session);
void session_delete_screen(struct session *session);
void session_set_cursor(struct session *session, struct cgram_cursor cursor);
/* Also puts it on the display, at the caret if it fits there. */
void session_add_field(struct session *session, enum cgram_field_kind kind);
bool session_set_field(struct session *session, size_t index, const struct cgram_field *field);
void session_delete_field(struct session *session, size_t index);

/* typing.c: over the cells at the caret. The first keystroke makes a screen of what shows. */

void session_type(struct session *session, const char *text);
/* A glyph, a field, "pack.glyph" or a code such as "0xDF". */
void session_insert(struct session *session, const char *name);
void session_insert_glyph(struct session *session);
/* As its character where that leads to the same code. */
void session_insert_code(struct session *session, uint8_t code);
void session_backspace(struct session *session);
/* These two move the rest of the row. */
void session_delete_cell(struct session *session);
void session_open_cell(struct session *session);

#endif
