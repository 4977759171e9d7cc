/* The session's file: opening, saving and noticing changes. */
#ifndef EDITOR_STORAGE_H
#define EDITOR_STORAGE_H

#include "state.h"

/* A file as it was when last read or written. */
struct file_version {
    const char *path;
    const char *checksum; /* NULL if unknown: the file then counts as changed since */
};

/* Another program's file is imported: the session then has no path, so Save cannot harm it. */
bool session_open(struct session *session, const char *path, struct cgram_report *report);
/* Takes what the file holds now, as a step that can be undone. */
bool session_reload(struct session *session, struct cgram_report *report);
bool session_save(struct session *session, const char *path, struct cgram_report *report);
/* Restores unsaved work. `origin` is NULL for work that never had a file. */
bool session_recover(struct session *session, const struct file_version *origin, const char *text,
                     struct cgram_report *report);

/* NULL until saved. */
const char *session_path(const struct session *session);
/* The name of the file without folder and extension, in UTF-8, for the caller to free. */
char *session_title(const struct session *session);
const char *session_text(const struct session *session);
/* The same, but with a stroke that is under way, and for the caller to free. */
char *session_copy_text(const struct session *session);
bool session_modified(const struct session *session);
/* Whether it is as session_new() made it. */
bool session_untouched(const struct session *session);
/* Of the bytes that were last read or written, or NULL. */
const char *session_checksum(const struct session *session);
/* Whether the file holds other bytes than were last read or written. */
bool session_changed_on_disk(const struct session *session);

#endif
