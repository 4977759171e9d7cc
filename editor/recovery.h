/* Keeps a draft of a window's unsaved work, and restores the drafts that a killed editor left. */
#ifndef EDITOR_RECOVERY_H
#define EDITOR_RECOVERY_H

#include "session/state.h"
#include "widgets/banner.h"

struct recovery;

struct recovery *recovery_new(GtkWindow *window, struct session *session, EditorBanner *banner);
/* Leaves the draft on disk. */
void recovery_free(struct recovery *recovery);
/* For work that the user gives up. */
void recovery_discard(struct recovery *recovery);

bool recovery_has_work(void);
/* False if the session is still empty. */
bool recovery_take_work(struct recovery *recovery);

#endif
