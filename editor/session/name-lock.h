/* A lock on a name, which other editors can see. It ends with its process, even after a crash.
 *
 * GLib has no file locks, so it is a local socket that listens in the user's runtime folder. */
#ifndef EDITOR_NAME_LOCK_H
#define EDITOR_NAME_LOCK_H

#include <stdbool.h>

struct name_lock;

bool name_lock_is_held(const char *name);
/* The name must not be locked already. NULL if the system does not allow one. */
struct name_lock *name_lock_new(const char *name);
void name_lock_free(struct name_lock *lock);

#endif
