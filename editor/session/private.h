/* What the session's own files share. */
#ifndef EDITOR_SESSION_PRIVATE_H
#define EDITOR_SESSION_PRIVATE_H

#include "history.h"
#include "screens-private.h"
#include "transcript.h"

#include <glib/gi18n.h>

struct stroke {
    bool active, has_moved;
    enum tool tool;
    bool lit, solid;
    bool moving; /* the selected dots */
    int start_x, start_y, x, y;
    struct raster before;
};

/* The selected dots, lifted off the frame. Any other command or selection puts them down. */
struct floating_dots {
    bool active;
    struct raster dots, beneath;
};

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

    enum tool tool;
    struct stroke stroke;
    struct floating_dots floating;
    int frame_reach;            /* from the shown frame to the other end of the selected ones */
    GHashTable *selected_names; /* of glyphs; void unless it has the shown glyph's */

    bool playing;
    uint64_t clock_ms;

    char *path;
    char *saved_text;
    char *checksum;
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

/* Frees the document and its plan, and takes this one over. session_replan() must follow. */
void session_swap_document(struct session *session, struct cgram_document *document);
void session_notify(struct session *session, unsigned changes);
/* Starts afresh with this document, and takes it over. */
void session_reset(struct session *session, struct cgram_document *document);
/* For the caller to free. */
char *session_write(const struct cgram_document *document);
struct cgram_glyph *session_edited_glyph(const struct session *session);
/* As everywhere in GLib programs, running out of memory ends this one. */
void *session_or_abort(void *allocated);

/* glyph-selection.c */

/* Keeps the selected glyph, frame and dots within the document. */
void session_clamp_glyph_selection(struct session *session);
/* Within a command: selects these glyphs and shows the first. */
void session_mark_glyphs(struct session *session, size_t first, size_t count);

/* dots.c */

void session_read_frame(const struct session *session, struct raster *raster);
/* False if no dot has changed. */
bool session_write_frame(struct session *session, const struct raster *raster);
/* As session_begin(), but the selected dots float. */
void session_begin_on_dots(struct session *session);
void session_put_floating_dots(struct session *session, int x, int y);

/* What session_paste() leads to. (x, y) is where the dots were copied from. */
void session_paste_dots(struct session *session, const struct raster *dots, int x, int y);
void session_paste_frames(struct session *session, const struct cgram_glyph *source);

#endif
