/* The built-in packs of glyphs. A row names one of their glyphs as {pack.glyph}. */
#ifndef CGRAM_PACK_H
#define CGRAM_PACK_H

#include <cgram/document.h>

CGRAM_BEGIN_API

struct cgram_pack_info {
    char name[32];
    char about[96];
};

/* False past the end. */
bool cgram_pack_at(size_t index, struct cgram_pack_info *info);

/* A pack is an ordinary document, for the caller to free with cgram_document_free(). An unknown
 * name is an error. */
struct cgram_document *cgram_pack_open(const char *name, struct cgram_report *report);

CGRAM_END_API
#endif
