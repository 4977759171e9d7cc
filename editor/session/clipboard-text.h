/* Copied dots, frames and glyphs as text, so that they can be pasted into any window or program.
 * Glyphs are a .cgram file. Frames and dots start with a line that says what they are. */
#ifndef EDITOR_CLIPBOARD_TEXT_H
#define EDITOR_CLIPBOARD_TEXT_H

#include "state.h"

#define CLIPBOARD_HEADING_START "// cgram "

/* Text for the caller to free, or NULL in a document without glyphs. */
char *session_copy_dots(const struct session *session);
char *session_copy_frames(const struct session *session);
char *session_copy_glyphs(const struct session *session);
/* Takes any of those three, or other text that holds glyphs. */
bool session_paste(struct session *session, const char *text, struct cgram_report *report);

#endif
