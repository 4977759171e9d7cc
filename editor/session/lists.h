/* Commands on lists: screens with a marker, which may have more rows than the panel. */
#ifndef EDITOR_LISTS_H
#define EDITOR_LISTS_H

#include "state.h"

void session_add_list(struct session *session);
/* A marker makes the screen a list, and NULL makes it a plain screen. */
bool session_set_marker(struct session *session, const char *marker);
/* Takes the caret to the start of the next row. At the end of a list it adds one. */
void session_next_row(struct session *session);
/* The step is 1 for below or down, and -1 for above or up. */
void session_insert_row(struct session *session, int below);
void session_move_row(struct session *session, int down);
void session_delete_rows(struct session *session);

#endif
