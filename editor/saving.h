/* A window's actions save, save-as and reload, and its question before closing unsaved work. */
#ifndef EDITOR_SAVING_H
#define EDITOR_SAVING_H

#include "recovery.h"

struct saving;

struct saving *saving_new(GtkWindow *window, struct session *session, EditorBanner *banner,
                          struct recovery *recovery);
void saving_free(struct saving *saving);

#endif
