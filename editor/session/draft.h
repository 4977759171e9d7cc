/* A copy of unsaved work that survives a crash. A lock tells whether its editor still runs. */
#ifndef EDITOR_DRAFT_H
#define EDITOR_DRAFT_H

#include "state.h"

struct draft;

struct draft *draft_new(const char *folder);
/* Takes over a draft whose editor has gone: NULL if there is none. */
struct draft *draft_adopt(const char *folder);
/* Leaves the copy on disk, for draft_adopt(). */
void draft_free(struct draft *draft);

/* Writes the copy, or removes it if the session has nothing unsaved. */
bool draft_update(struct draft *draft, const struct session *session, struct cgram_report *report);
void draft_remove(struct draft *draft);
/* A draft that cannot be read is set aside under another name, which the error gives. */
bool draft_restore(struct draft *draft, struct session *session, struct cgram_report *report);

#endif
