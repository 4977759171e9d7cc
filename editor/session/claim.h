/* A mark on a name that other editors can see, and that ends with its process, even on a crash.
 * GLib has no file locks, so it is a local socket that listens in the user's runtime folder. */
#ifndef EDITOR_CLAIM_H
#define EDITOR_CLAIM_H

#include <stdbool.h>

struct claim;

bool claim_exists(const char *name);
/* For a name that has no claim. NULL if the system does not allow one. */
struct claim *claim_new(const char *name);
void claim_free(struct claim *claim);

#endif
