/* Commands on whole screens and on the module's settings. */
#ifndef EDITOR_SCREENS_H
#define EDITOR_SCREENS_H

#include "state.h"

void session_select_page(struct session *session, size_t index);
void session_apply_settings(struct session *session, const struct cgram_settings *settings);
void session_add_screen(struct session *session);
void session_duplicate_screen(struct session *session);
void session_move_screen(struct session *session, size_t to);
void session_delete_screen(struct session *session);
void session_set_cursor(struct session *session, struct cgram_cursor cursor);
/* Cropping removes what lies outside the panel. */
unsigned session_screens_to_crop(const struct session *session);
void session_crop_screens(struct session *session);
void session_crop_screen(struct session *session, size_t index);

#endif
