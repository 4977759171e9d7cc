/* One open document, what is selected in it, and every command on it. No GTK here.
 *
 * A command is one step of undo. One that cannot be done changes nothing, and tells why. */
#ifndef EDITOR_SESSION_H
#define EDITOR_SESSION_H

#include "raster.h"
#include "screens.h"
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

/* session.c */

/* Starts with one blank glyph. */
struct session *session_new(void);
void session_free(struct session *session);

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

void session_tell(struct session *session, const char *message);

bool session_can_undo(const struct session *session);
bool session_can_redo(const struct session *session);
void session_undo(struct session *session);
void session_redo(struct session *session);

/* strokes.c: on the selected frame */

enum tool {
    TOOL_PENCIL,
    TOOL_LINE,
    TOOL_RECTANGLE,
    TOOL_FILL,
    TOOL_SELECT, /* a stroke that starts on the selected dots moves them */
};

/* How a stroke differs from one that simply lights dots. */
enum {
    STROKE_TOGGLE = 1 << 0, /* the pencil and the fill erase if they start on a lit dot */
    STROKE_ERASE = 1 << 1,
    STROKE_SOLID = 1 << 2,       /* a rectangle is filled */
    STROKE_COPY = 1 << 3,        /* moved dots also stay where they were */
    STROKE_SELECT_ANEW = 1 << 4, /* selects, even if it starts on the selected dots */
};

/* While dots are selected it is TOOL_SELECT, whichever was chosen. */
enum tool session_tool(const struct session *session);
void session_choose_tool(struct session *session, enum tool tool);

/* A stroke may leave the glyph and come back. */
void session_begin_stroke(struct session *session, int x, int y, unsigned flags);
void session_extend_stroke(struct session *session, int x, int y);
void session_end_stroke(struct session *session);
void session_cancel_stroke(struct session *session);
bool session_stroking(const struct session *session);

/* dots.c: on the selected dots, or else the whole frame. Dots that are moved or pasted float: what
 * they cover comes back when they move on. */

bool session_has_selected_dots(const struct session *session);
void session_select_dots(struct session *session, struct area area);
void session_select_all_dots(struct session *session);
/* In a whole frame, dots that leave at one edge come back at the other. */
void session_shift(struct session *session, int right, int down);
void session_flip_across(struct session *session);
void session_flip_down(struct session *session);
void session_invert(struct session *session);
void session_clear(struct session *session);

/* frames.c: on the selected frames */

struct frame_range {
    unsigned first, count;
};

struct frame_range session_selected_frames(const struct session *session);
void session_select_frame(struct session *session, unsigned frame);
/* `frame` is the one that the canvas shows. */
void session_select_frames(struct session *session, unsigned frame, unsigned other_end);
/* Repeats them. */
void session_add_frame(struct session *session);
void session_remove_frame(struct session *session);
/* `to` is where the first of them ends up. */
void session_move_frames(struct session *session, unsigned to);
void session_set_duration(struct session *session, unsigned ms);

/* glyph-selection.c: several glyphs can be selected, and session_glyph() is always among them */

void session_select_glyph(struct session *session, size_t index);
/* `shown` becomes session_glyph(). */
void session_select_glyphs(struct session *session, size_t shown, const size_t *indexes,
                           size_t count);
/* Selects it alone, unless it is selected already. */
void session_ensure_glyph_selected(struct session *session, size_t index);
/* The glyphs in the document's order, in an array for the caller to free. */
GPtrArray *session_selected_glyphs(const struct session *session);
size_t session_index_of(const struct session *session, const struct cgram_glyph *glyph);

/* glyphs.c */

/* On all the selected glyphs. `to` is where the first of them ends up. */
void session_delete_glyph(struct session *session);
void session_move_glyph(struct session *session, size_t to);

/* On session_glyph(). */
void session_pin_glyph(struct session *session, int slot);
/* "" for none. */
bool session_set_character(struct session *session, const char *text);
void session_resize_glyph(struct session *session, unsigned columns, unsigned rows);

bool session_rename(struct session *session, enum cgram_kind kind, size_t index, const char *name);

/* new-glyphs.c: each selects what it adds */

void session_add_glyph(struct session *session);
void session_duplicate_glyph(struct session *session);
void session_add_from_rom(struct session *session, uint8_t code);
void session_add_copy(struct session *session, const struct cgram_glyph *source);
/* Adds all its glyphs at the end, and tells how many, with the `remarks` of whoever read it. */
void session_add_all(struct session *session, const struct cgram_document *source,
                     const char *remarks);
/* Both read anything that the importers do. Pasted glyphs come after the selected ones. */
bool session_import_file(struct session *session, const char *path, struct cgram_report *report);
bool session_paste_glyphs(struct session *session, const char *text, struct cgram_report *report);

/* clipboard.c */

/* Text for the caller to free, or NULL in a document without glyphs. */
char *session_copy_dots(const struct session *session);
char *session_copy_frames(const struct session *session);
char *session_copy_glyphs(const struct session *session);
/* Takes any of those three, or other text that holds glyphs. */
bool session_paste(struct session *session, const char *text, struct cgram_report *report);

/* storage.c */

/* A file as it was when last read or written. */
struct file_version {
    const char *path;
    const char *checksum; /* NULL if unknown: the file then counts as changed since */
};

/* Another program's file is imported: the session then has no path, so Save cannot harm it. */
bool session_open(struct session *session, const char *path, struct cgram_report *report);
/* Takes what the file holds now, as a step that can be undone. */
bool session_reload(struct session *session, struct cgram_report *report);
bool session_save(struct session *session, const char *path, struct cgram_report *report);
/* Takes up unsaved work. `origin` is NULL for work that never had a file. */
bool session_recover(struct session *session, const struct file_version *origin, const char *text,
                     struct cgram_report *report);

/* NULL until saved. */
const char *session_path(const struct session *session);
/* The name of the file without folder and extension, in UTF-8, for the caller to free. */
char *session_title(const struct session *session);
const char *session_text(const struct session *session);
/* The same, but with a stroke that is under way, and for the caller to free. */
char *session_copy_text(const struct session *session);
bool session_modified(const struct session *session);
/* Whether it is as session_new() made it. */
bool session_untouched(const struct session *session);
/* Of the bytes that were last read or written, or NULL. */
const char *session_checksum(const struct session *session);
/* Whether the file holds other bytes than were last read or written. */
bool session_changed_on_disk(const struct session *session);

#endif
