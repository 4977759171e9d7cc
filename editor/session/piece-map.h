/* A screen as pieces at cells, so that one can be changed or moved without disturbing the rest.
 *
 * Columns count in the order typed, which for Hebrew is not the order shown. Blank cells have no
 * piece. Pieces may lie outside the panel, as they do when a row is too long. */
#ifndef EDITOR_PIECE_MAP_H
#define EDITOR_PIECE_MAP_H

#include "piece.h"

#include <cgram/cgram.h>
#include <glib.h>

/* More columns or rows than any screen has. */
#define FAR_CELLS 100000

struct piece_map;

/* `rows` ends with NULL. The map must not outlive the document. */
struct piece_map *piece_map_new(const struct cgram_document *document, const char *const *rows);
struct piece_map *piece_map_of_screen(const struct cgram_document *document,
                                      const struct cgram_screen *screen);
struct piece_map *piece_map_copy(const struct piece_map *map);
void piece_map_free(struct piece_map *map);
typedef struct piece_map PieceMap;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PieceMap, piece_map_free)

/* Rows that no change has touched keep their exact text. */
void piece_map_write(const struct piece_map *map, struct cgram_screen *screen,
                     struct cgram_report *report);
/* One row of a rectangle, as it would be typed, for the caller to free. */
char *piece_map_text(const struct piece_map *map, int row, int column, int columns);

/* A pointer to a piece lives until the map changes. NULL past the end, or on a blank cell. */
const struct piece *piece_map_get(const struct piece_map *map, unsigned index);
const struct piece *piece_map_at(const struct piece_map *map, int column, int row);
bool piece_map_is_blank(const struct piece_map *map, struct cell_area cells);
/* Grows a rectangle until it cuts through no piece. */
struct cell_area piece_map_whole_pieces(const struct piece_map *map, struct cell_area cells);
/* The column at which a byte of a row's text stands. */
int piece_map_column_of(const struct piece_map *map, int row, size_t offset);

/* The piece that a token makes, at column 0 of row 0. */
struct piece piece_map_measure(const struct piece_map *map, const char *token);
/* Removes every piece that reaches into the cells, and adds it to `removed` unless that is NULL. */
void piece_map_erase(struct piece_map *map, struct cell_area cells, GArray *removed);
/* Removes only the piece that starts at the cell, and none that lies over it. */
void piece_map_erase_start(struct piece_map *map, int column, int row);
/* False if there is no such piece. */
bool piece_map_erase_token(struct piece_map *map, const char *token);
/* Erases what is in the piece's way. A space does only that. */
void piece_map_put(struct piece_map *map, struct piece piece, GArray *removed);
/* Puts a rectangle of another map here, blanks and all, with its corner at the column and row. */
void piece_map_stamp(struct piece_map *map, int column, int row, const struct piece_map *source,
                     struct cell_area cells, GArray *removed);
/* Moves the pieces that start within the cells. */
void piece_map_shift(struct piece_map *map, struct cell_area cells, int right, int down);
/* Gives each piece of this token a new size. Text that follows it closely moves too, up to the next
 * gap of two or more cells. At the panel's edge it grows leftwards. */
void piece_map_resize(struct piece_map *map, const char *token, int columns, int rows);
/* Erases all that is not wholly within the cells, trailing spaces too. False if there is none. */
bool piece_map_crop(struct piece_map *map, struct cell_area cells);

/* For each column of a row in the order typed, gives the column where it shows. Changes since the
 * map was made do not count. */
void piece_map_order(const struct piece_map *map, int row, int shown[CGRAM_MAX_COLUMNS]);

#endif
