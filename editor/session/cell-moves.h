/* Commands that move or erase the selected cells. */
#ifndef EDITOR_CELL_MOVES_H
#define EDITOR_CELL_MOVES_H

#include "state.h"

void session_erase_cells(struct session *session);

/* A drag and its drop count from where the cells started, and a nudge from where they are now.
 * Passing over something does not erase it, and the whole move is one step of undo. */
void session_drag_cells(struct session *session, int right, int down, bool copy);
void session_drop_cells(struct session *session, int right, int down, bool copy);
void session_nudge_cells(struct session *session, int right, int down);

#endif
