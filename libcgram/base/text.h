/* Decoding for a file that will be saved again. */
#ifndef CGRAM_BASE_TEXT_H
#define CGRAM_BASE_TEXT_H

#include <cgram/text.h>

/* As cgram_text_decode(), but a line that starts with // keeps its bytes even if they are not
 * UTF-8. Their encoding is not known, so any conversion could garble them. */
bool text_decode_keeping_comments(const void *bytes, size_t size, const char *name,
                                  struct cgram_buffer *text, struct cgram_report *report);

#endif
