/* Commands on the selected dots, or on the whole frame if none are selected.
 *
 * Dots that are moved or pasted float above the frame. Until another command or selection puts
 * them down, moving them again uncovers the dots beneath. */
#ifndef EDITOR_SELECTED_DOTS_H
#define EDITOR_SELECTED_DOTS_H

#include "dot-grid.h"
#include "state.h"

bool session_has_selected_dots(const struct session *session);
void session_select_dots(struct session *session, struct area area);
void session_select_all_dots(struct session *session);
/* In a whole frame, dots that leave at one edge come back at the other. */
void session_shift(struct session *session, int right, int down);
void session_flip_across(struct session *session);
void session_flip_down(struct session *session);
void session_invert(struct session *session);
void session_clear(struct session *session);
/* (x, y) is where the dots were copied from. */
void session_paste_dots(struct session *session, const struct dot_grid *dots, int x, int y);

/* The rest is for the session's own files. */

/* All the dots of the selected frame. The second is false if no dot has changed. */
void session_read_dots(const struct session *session, struct dot_grid *grid);
bool session_write_dots(struct session *session, const struct dot_grid *grid);
/* As session_begin(), but the selected dots float. */
void session_begin_on_dots(struct session *session);
void session_put_floating_dots(struct session *session, int x, int y);

#endif
