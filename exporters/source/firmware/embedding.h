/* The runtime's source, as it goes into a header. */
#ifndef CGRAM_SOURCE_EMBEDDING_H
#define CGRAM_SOURCE_EMBEDDING_H

#include "configuration.h"

/* Appends a file of runtime/ without its include guard, the project's own includes, and what the
 * configuration switches off. */
void embed_runtime_file(const struct configuration *configuration, const char *name,
                        struct cgram_buffer *out);

/* Appends the runtime's text to the output, with the user's prefix in its names. Text between two
 * EMBED_VERBATIM bytes is copied unchanged, which protects the user's text in comments. */
void embed_with_prefix(const struct cgram_generator *generator, const char *text);
#define EMBED_VERBATIM '\1'

#endif
