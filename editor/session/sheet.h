/* A screen as pieces at cells, so that one can be changed or moved without disturbing the rest.
 *
 * Columns count in the order typed, which for Hebrew is not the order shown. Blank cells have no
 * piece. Pieces may lie outside the panel, as they do when a row is too long. */
#ifndef EDITOR_SHEET_H
#define EDITOR_SHEET_H

#include <cgram/cgram.h>
#include <glib.h>

struct cells {
    int column, row;
    int columns, rows;
};

bool cells_overlap(struct cells one, struct cells other);
bool cells_contain(struct cells outer, struct cells inner);
/* The smallest rectangle that holds both. */
struct cells cells_join(struct cells one, struct cells other);

enum piece_kind {
    PIECE_TEXT,
    PIECE_GLYPH,
    PIECE_FIELD,
};

struct piece {
    const char *token; /* a character or "{name}", interned */
    enum piece_kind kind;
    struct cells cells;
};

/* More columns or rows than any screen has. */
#define SHEET_FAR 100000

struct sheet;

/* `rows` ends with NULL. The sheet must not outlive the document. */
struct sheet *sheet_new(const struct cgram_document *document, const char *const *rows);
struct sheet *sheet_of_screen(const struct cgram_document *document,
                              const struct cgram_screen *screen);
struct sheet *sheet_copy(const struct sheet *sheet);
void sheet_free(struct sheet *sheet);
typedef struct sheet Sheet;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sheet, sheet_free)

/* Rows that no change has touched keep their exact text. */
void sheet_write(const struct sheet *sheet, struct cgram_screen *screen,
                 struct cgram_report *report);
/* One row of a rectangle, as it would be typed, for the caller to free. */
char *sheet_text(const struct sheet *sheet, int row, int column, int columns);

/* A pointer to a piece lives until the sheet changes. NULL past the end, or on a blank cell. */
const struct piece *sheet_piece(const struct sheet *sheet, unsigned index);
const struct piece *sheet_piece_at(const struct sheet *sheet, int column, int row);
bool sheet_is_blank(const struct sheet *sheet, struct cells cells);
/* Grows a rectangle until it cuts through no piece. */
struct cells sheet_whole_pieces(const struct sheet *sheet, struct cells cells);
/* The column at which a byte of a row's text stands. */
int sheet_column_of(const struct sheet *sheet, int row, size_t offset);

/* The piece that a token makes, at column 0 of row 0. */
struct piece sheet_measure(const struct sheet *sheet, const char *token);
/* Removes every piece that reaches into the cells, and adds it to `removed` unless that is NULL. */
void sheet_erase(struct sheet *sheet, struct cells cells, GArray *removed);
/* Removes only the piece that starts at the cell, and none that lies over it. */
void sheet_erase_start(struct sheet *sheet, int column, int row);
/* False if there is no such piece. */
bool sheet_erase_token(struct sheet *sheet, const char *token);
/* Erases what is in the piece's way. A space does only that. */
void sheet_put(struct sheet *sheet, struct piece piece, GArray *removed);
/* Puts a rectangle of another sheet here, blanks and all, with its corner at the column and row. */
void sheet_stamp(struct sheet *sheet, int column, int row, const struct sheet *source,
                 struct cells cells, GArray *removed);
/* Moves the pieces that start within the cells. */
void sheet_shift(struct sheet *sheet, struct cells cells, int right, int down);
/* Gives each piece of this token a new size. Text that clings to it moves along, and the next gap
 * of two or more cells takes up the difference. At the panel's edge it grows leftwards. */
void sheet_resize(struct sheet *sheet, const char *token, int columns, int rows);
/* Erases all that is not wholly within the cells, trailing spaces too. False if there is none. */
bool sheet_crop(struct sheet *sheet, struct cells cells);

/* Sets the column at which each of the panel's typed columns shows, in a row as it was read. */
void sheet_order(const struct sheet *sheet, int row, int shown[CGRAM_MAX_COLUMNS]);

#endif
