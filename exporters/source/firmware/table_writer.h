/* The tables as C. */
#ifndef CGRAM_SOURCE_TABLE_WRITER_H
#define CGRAM_SOURCE_TABLE_WRITER_H

#include "configuration.h"

/* Appends, in the runtime's own names, the tables that the code mentions, after lines that stop a
 * compiler for which they are too large. `languages` has the number of each that they hold. */
void tables_write(const struct cgram_source *source, const struct configuration *configuration,
                  const size_t *languages, const char *code, struct cgram_buffer *out);

#endif
