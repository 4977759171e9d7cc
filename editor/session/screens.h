/* The session's plan, and its commands on screens and fields. Include session.h for these. */
#ifndef EDITOR_SCREENS_H
#define EDITOR_SCREENS_H

#include "sheet.h"

struct session;

/* pages.c */

/* These live until the next command. The plan is of the file's own text, and the page is in the
 * language that shows. session_screen() is NULL in a document without screens. */
const struct cgram_plan *session_plan(const struct session *session);
const struct cgram_page *session_page(const struct session *session);
const struct cgram_page *session_page_at(const struct session *session, size_t index);
const struct cgram_screen *session_screen(const struct session *session);

/* The most that a screen needs in the language that shows, in any window or half of the panel. */
unsigned session_slots_needed(const struct session *session, size_t screen);

void session_select_page(struct session *session, size_t index);
/* The selected screen's cells. A list has more rows than the panel, which shows those from the top
 * row on. Every row here is a row of the screen. */
int session_columns(const struct session *session);
int session_rows(const struct session *session);
int session_top_row(const struct session *session);
/* It lives until the next command or change of selection. */
const struct sheet *session_sheet(const struct session *session);

/* cells.c */

/* From a column in the order typed to the one where it shows, and back. */
int session_shown_column(const struct session *session, int column, int row);
int session_typed_column(const struct session *session, int column, int row);

/* These take the column as it shows. The second also selects the cells that the caret passes. */
void session_place_caret(struct session *session, int column, int row);
void session_extend_cells(struct session *session, int column, int row);
void session_select_all_cells(struct session *session);
/* Selects the words around the caret, up to a field, a glyph or a gap of two cells. */
void session_select_phrase(struct session *session);

/* The selected cells, or else the caret's, with the whole of each piece that they touch. */
struct cells session_cells(const struct session *session);
/* The piece that fills those cells, or NULL. It lives as long as session_sheet(). */
const struct piece *session_piece(const struct session *session);
void session_erase_cells(struct session *session);

/* A drag and its drop count from where the cells started, and a nudge from where they are. What the
 * cells pass over comes back, and the whole move is one step of undo. */
void session_drag_cells(struct session *session, int right, int down, bool copy);
void session_drop_cells(struct session *session, int right, int down, bool copy);
void session_nudge_cells(struct session *session, int right, int down);

/* cell-clip.c */

struct cell_clip;

/* NULL if the document's ROM file has gone. */
struct cell_clip *session_copy_cells(const struct session *session);
struct cell_clip *cell_clip_ref(struct cell_clip *clip);
void cell_clip_unref(struct cell_clip *clip);
/* The rows as a .cgram file has them, for the caller to free. */
char *cell_clip_text(const struct cell_clip *clip);
/* Also adds the glyphs and fields that the document lacks. */
void session_paste_cells(struct session *session, const struct cell_clip *clip);

/* playback.c */

void session_play(struct session *session, bool playing);
/* Whether the screen or the selected glyph moves. */
bool session_can_play(const struct session *session);
bool session_playing(const struct session *session);
void session_set_clock(struct session *session, uint64_t ms);
uint64_t session_clock(const struct session *session);
/* The selected glyph's frame that shows: the selected one, or the clock's while playing. */
unsigned session_shown_frame(const struct session *session);
/* What the display holds just now. */
void session_frame(const struct session *session, struct cgram_frame *frame);
/* Any screen as it first shows, in the language that shows. */
void session_screen_frame(const struct session *session, size_t screen, struct cgram_frame *frame);
/* What holds a slot of the display, or NULL. */
const struct cgram_slot_use *session_slot(const struct session *session, unsigned controller,
                                          unsigned slot);

/* screens.c */

void session_apply(struct session *session, const struct cgram_settings *settings);
void session_add_screen(struct session *session);
void session_duplicate_screen(struct session *session);
void session_move_screen(struct session *session, size_t to);
void session_delete_screen(struct session *session);
void session_set_cursor(struct session *session, struct cgram_cursor cursor);
/* Cropping removes what lies outside the panel. */
unsigned session_screens_to_crop(const struct session *session);
void session_crop_screens(struct session *session);
void session_crop_screen(struct session *session, size_t index);

/* lists.c */

bool session_is_list(const struct session *session);
void session_add_list(struct session *session);
/* A marker makes the screen a list, and NULL makes it a plain screen. */
bool session_set_marker(struct session *session, const char *marker);
/* Takes the caret to the start of the next row. At the end of a list it adds one. */
void session_next_row(struct session *session);
/* The step is 1 for below or down, and -1 for above or up. */
void session_insert_row(struct session *session, int below);
void session_move_row(struct session *session, int down);
void session_delete_rows(struct session *session);

/* languages.c */

/* The language that the display shows; 0 is the file's own text. */
size_t session_language(const struct session *session);
void session_show_language(struct session *session, size_t language);
/* Its file is lang/TAG.po, or in the folder of the others. This does not write that file. */
bool session_add_language(struct session *session, const char *tag);
void session_set_capitals(struct session *session, size_t language, bool capitals);
/* Its file stays. */
void session_remove_language(struct session *session, size_t language);
/* After a .po file has changed. */
void session_reread_languages(struct session *session);
/* "" for none. */
bool session_set_alphabet(struct session *session, const char *alphabet);

/* fields.c */

/* Also puts it on the display: in the selected cells, or the first blank ones from the caret on. */
bool session_add_field(struct session *session, enum cgram_field_kind kind);
/* A field that changes its size moves only what it must, on every screen. */
bool session_set_field(struct session *session, size_t index, const struct cgram_field *field);
bool session_set_field_details(struct session *session, size_t index,
                               const struct cgram_field *field,
                               const struct cgram_field_details *details);
/* `rows` ends with NULL. `shown` is the one to try. */
bool session_set_choices(struct session *session, size_t index, const char *const *rows,
                         size_t shown);
void session_delete_field(struct session *session, size_t index);
/* Which of the document's glyphs or fields session_piece() is. */
bool session_find_piece(const struct session *session, enum cgram_kind kind, size_t *index);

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
