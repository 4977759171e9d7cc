/* Text in capitals, which take fewer slots in most scripts. */
#ifndef CGRAM_CAPITALS_H
#define CGRAM_CAPITALS_H

/* Takes valid UTF-8 in the language with that tag. For the caller to free; NULL when memory runs
 * out. */
char *capitals_of(const char *text, const char *tag);

#endif
