/* Typing over the cells at the caret. In a document without screens, the first keystroke turns
 * the page that shows into a screen. */
#ifndef EDITOR_TYPING_H
#define EDITOR_TYPING_H

#include "state.h"

void session_type(struct session *session, const char *text);
/* A glyph, a field, "pack.glyph" or a code such as "0xDF". */
void session_insert(struct session *session, const char *name);
void session_insert_glyph(struct session *session);
/* As its character where that leads to the same code. */
void session_insert_code(struct session *session, uint8_t code);
void session_backspace(struct session *session);
/* These two move the rest of the row. */
void session_pull_row_left(struct session *session);
void session_push_row_right(struct session *session);

#endif
