/* The tokens of a row's text. A token is one character with its accents, or one "{name}". */
#ifndef EDITOR_TOKENS_H
#define EDITOR_TOKENS_H

#include <stddef.h>

/* The bytes of the first token. */
size_t token_size(const char *text);
/* The name in "{name}", for the caller to free; NULL for any other token. */
char *token_name(const char *token);
/* "{name}", interned. */
const char *token_of_name(const char *name);

#endif
