/* What a session holds, and the observers that follow it. */
#ifndef EDITOR_STATE_H
#define EDITOR_STATE_H

#include "selection.h"

#include <cgram/cgram.h>
#include <glib.h>

struct session;

/* What observers are told has changed. */
enum {
    SESSION_DOTS = 1 << 0,      /* of the selected glyph */
    SESSION_STRUCTURE = 1 << 1, /* anything else in the document */
    SESSION_SELECTION = 1 << 2,
    SESSION_HISTORY = 1 << 3, /* also the file's name, and whether it is saved */
    SESSION_CLOCK = 1 << 4,
    SESSION_MESSAGE = 1 << 5,
    SESSION_CONTENT = SESSION_DOTS | SESSION_STRUCTURE,
    SESSION_PICTURE = SESSION_CONTENT | SESSION_SELECTION | SESSION_CLOCK,
    SESSION_EVERYTHING = SESSION_PICTURE | SESSION_HISTORY,
};

/* Calls `changed` now, and after each change that is among `interests`. */
void session_observe(struct session *session, unsigned interests,
                     void (*changed)(void *observer, unsigned changes), void *observer);
void session_forget_observers(struct session *session);

/* These live until the next command. session_glyph() is NULL in a document without glyphs. */
const struct cgram_document *session_document(const struct session *session);
const struct cgram_glyph *session_glyph(const struct session *session);
const char *session_message(const struct session *session);
/* Whether the message tells of a removal that session_undo() would take back. */
bool session_message_offers_undo(const struct session *session);
struct selection session_selection(const struct session *session);

void session_show_message(struct session *session, const char *message);

/* The rest is for the session's own files. */

void session_notify(struct session *session, unsigned changes);
void session_set_message(struct session *session, const char *message, bool offers_undo);
/* session_glyph(), for a command to change. */
struct cgram_glyph *session_edited_glyph(const struct session *session);

#endif
