/* A mark on a name that other editors can see, and that ends with its process, even on a crash.
 * GLib has no file locks, so it is a local socket that listens in the user's runtime folder. */
#ifndef EDITOR_NAME_LOCK_H
#define EDITOR_NAME_LOCK_H

#include <stdbool.h>

struct name_lock;

bool name_lock_is_held(const char *name);
/* For a name that has no lock. NULL if the system does not allow one. */
struct name_lock *name_lock_new(const char *name);
void name_lock_free(struct name_lock *lock);

#endif
