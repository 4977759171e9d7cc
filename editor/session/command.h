/* Starting and ending a command, and undo.
 *
 * A command is one step of undo. One that cannot be done changes nothing, and tells why. */
#ifndef EDITOR_COMMAND_H
#define EDITOR_COMMAND_H

#include "state.h"

bool session_can_undo(const struct session *session);
bool session_can_redo(const struct session *session);
void session_undo(struct session *session);
void session_redo(struct session *session);

/* A stroke is a command that stays open while the button is down. Any other command ends it. */
bool session_stroking(const struct session *session);
void session_end_stroke(struct session *session);

/* The rest is for the session's own files. */

/* Every command calls these two, before and after it changes the document. If its report got an
 * error, it is rolled back, and session_commit() returns false. `group` is as for
 * history_record(). */
struct cgram_report *session_begin(struct session *session);
bool session_commit(struct session *session, unsigned changes, const char *group);
/* Within a command: notes, as a sentence, something that it removes. Once the command is
 * committed, the user is told and offered Undo. */
G_GNUC_PRINTF(2, 3) void session_note_removal(struct session *session, const char *format, ...);

/* Ends any stroke and any group of undo steps, then selects this. */
void session_select(struct session *session, struct selection selection);
/* Frees the document and its plan, and takes this one over. session_replan() must follow. */
void session_swap_document(struct session *session, struct cgram_document *document);
/* For the caller to free. */
char *document_to_text(const struct cgram_document *document);

#endif
