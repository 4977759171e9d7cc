/* The names that generated code makes from the prefix for its own use. Those of the first release
 * are reserved. Each later one gives way if a name of the user's is the same. */
#ifndef CGRAM_SOURCE_OWN_NAMES_H
#define CGRAM_SOURCE_OWN_NAMES_H

#include "source.h"

/* All of them, so that a glyph's identifier does not depend on which of them an export uses. */
void cgram_reserve_own_names(struct cgram_names *names);
/* Appends the identifier for a name such as "view_start", once the user's names are settled. */
void cgram_write_own_name(const struct cgram_source *source, const char *name, size_t size);
/* Warns of each of the view's public names that gives way. */
void cgram_warn_of_taken_view_names(const struct cgram_source *source);

#endif
