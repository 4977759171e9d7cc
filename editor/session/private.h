/* What the session's own files share. */
#ifndef EDITOR_SESSION_PRIVATE_H
#define EDITOR_SESSION_PRIVATE_H

#include "history.h"
#include "screens-private.h"
#include "transcript.h"

#include <glib/gi18n.h>

struct session {
    struct cgram_document *document;
    struct cgram_plan *plan;
    struct history *history;
    struct selection selection;
    struct selection selection_before; /* the command under way */
    struct transcript transcript;      /* of the command under way */
    GArray *observers;
    char *message;
    bool message_offers_undo;
    GString *removals; /* of the command under way */
    struct screen_state screens;

    struct {
        bool active, lit;
        int x, y;
    } stroke;

    bool playing;
    uint64_t clock_ms;

    char *path;
    char *saved_text;
    GBytes *bytes_on_disk;
    bool opened;
};

/* A command stands between these two. If its report got an error, it is rolled back, and
 * session_commit() returns false. `group` is as for history_record(). */
struct cgram_report *session_begin(struct session *session);
bool session_commit(struct session *session, unsigned changes, const char *group);
/* Within a command: notes, as a sentence, something that it removes. Once the command is
 * committed, the user is told and offered Undo. */
G_GNUC_PRINTF(2, 3) void session_say_removed(struct session *session, const char *format, ...);

/* Ends a stroke and a group of steps, then selects this. */
void session_select(struct session *session, struct selection selection);
/* Keeps the selected glyph, frame and dots within the document. */
void session_clamp_glyph_selection(struct session *session);

/* Frees the document and its plan, and takes this one over. session_replan() must follow. */
void session_swap_document(struct session *session, struct cgram_document *document);
void session_notify(struct session *session, unsigned changes);
/* Starts afresh with this document, and takes it over. */
void session_reset(struct session *session, struct cgram_document *document);
/* For the caller to free. */
char *session_write(const struct cgram_document *document);
struct cgram_glyph *session_edited_glyph(const struct session *session);

#endif
