/* From a text file's bytes to UTF-8. Its public entry is cgram_text_decode(). */
#ifndef CGRAM_TEXT_DECODE_H
#define CGRAM_TEXT_DECODE_H

#include <cgram/text.h>

/* As cgram_text_decode(), but a line that starts with // keeps its bytes even if they are not
 * UTF-8. Their encoding is not known, so any conversion could garble them. */
bool text_decode_keeping_comments(const void *bytes, size_t size, const char *name,
                                  struct cgram_buffer *text, struct cgram_report *report);

#endif
