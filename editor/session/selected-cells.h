/* The caret, and which cells of the screen are selected. */
#ifndef EDITOR_SELECTED_CELLS_H
#define EDITOR_SELECTED_CELLS_H

#include "piece.h"
#include "state.h"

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
struct cell_area session_cells(const struct session *session);
/* The piece that fills those cells, or NULL. It lives as long as session_piece_map(). */
const struct piece *session_piece(const struct session *session);

struct selection selection_with_cells(struct selection selection, struct cell_area cells);

#endif
