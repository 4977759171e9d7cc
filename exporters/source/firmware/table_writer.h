/* The tables as C. */
#ifndef CGRAM_SOURCE_TABLE_WRITER_H
#define CGRAM_SOURCE_TABLE_WRITER_H

#include "configuration.h"

/* Appends the tables that `code` uses, without the user's prefix. Before them come #error lines for
 * chips that are too small. `languages` has the document's number for each language in them. */
void write_tables_as_c(const struct cgram_generator *generator,
                       const struct configuration *configuration, const size_t *languages,
                       const char *code, struct cgram_buffer *out);

#endif
