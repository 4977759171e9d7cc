/* One open document with its selection and its undo history. Nothing in this folder uses GTK.
 *
 * The files are in layers, each of which calls only those before it: state, playback, pages,
 * command, and then one file for each group of commands. */
#ifndef EDITOR_SESSION_H
#define EDITOR_SESSION_H

#include "state.h"

/* Starts with one blank glyph. */
struct session *session_new(void);
void session_free(struct session *session);
/* Starts afresh with this document, and takes it over. */
void session_reset(struct session *session, struct cgram_document *document);

#endif
