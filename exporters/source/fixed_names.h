/* The names in generated code that do not come from the user's file, such as PREFIX_view_start.
 * Those of the first release are reserved. A later one gets the suffix "_cgram" if one of the
 * user's identifiers is the same. */
#ifndef CGRAM_SOURCE_FIXED_NAMES_H
#define CGRAM_SOURCE_FIXED_NAMES_H

#include "generator.h"

/* Reserves them in every export, so that a glyph's identifier does not depend on the flags. */
void cgram_reserve_fixed_names(struct cgram_identifiers *identifiers);
/* Appends the identifier for a name such as "view_start", after the user's are assigned. */
void cgram_write_fixed_name(const struct cgram_generator *generator, const char *name, size_t size);
/* Warns of each of the view's public names that gets the suffix. */
void cgram_warn_of_taken_view_names(const struct cgram_generator *generator);

#endif
