/* The encoding that a .po file's header names, and the way from it to UTF-8. */
#ifndef CGRAM_CATALOG_ENCODING_H
#define CGRAM_CATALOG_ENCODING_H

#include "base/span.h"

#include <cgram/buffer.h>
#include <cgram/report.h>

/* Start with {0}, which is UTF-8. */
struct po_encoding {
    char name[41];
};

/* Follows the header's "charset=", unless the bytes of the file show that to be out of date. */
bool po_encoding_choose(struct po_encoding *encoding, const char *header, struct span file,
                        struct cgram_place place, struct cgram_report *report);

/* Appends the bytes as UTF-8. What is invalid stays invalid, for po_encoding_check() to find if it
 * matters: in a comment it does not. A NULL encoding copies. */
void po_encoding_convert(const struct po_encoding *encoding, struct span bytes,
                         struct cgram_buffer *text);
bool po_encoding_check(const struct po_encoding *encoding, struct span converted,
                       struct cgram_place place, struct cgram_report *report);

#endif
