/* A translator's .po file, started or brought up to date without gettext's programs. */
#ifndef CGRAM_SOURCE_POT_H
#define CGRAM_SOURCE_POT_H

#include <cgram/cgram.h>

/* Appends the .po file `name`, whose bytes are `po`, with an entry for each message of the plan
 * that it lacks; `added` counts them. For a NULL `po` it appends a new file for the language `tag`.
 * The plan may have problems. After a failure `out` is as it was. */
bool cgram_po_extend(const struct cgram_plan *plan, const char *tag, const void *po, size_t size,
                     const char *name, struct cgram_buffer *out, size_t *added,
                     struct cgram_report *report);

#endif
