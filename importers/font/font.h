/* A font that FreeType has opened. Its letters are chosen, and then each is drawn into cells. */
#ifndef CGRAM_IMPORT_FONT_H
#define CGRAM_IMPORT_FONT_H

#include "importers/importer.h"

#include <ft2build.h>
#include FT_FREETYPE_H

struct letter {
    FT_UInt index;      /* in the font */
    uint32_t character; /* or 0, where the font does not say */
    const char *name;   /* up to the end of its line, or NULL */
    bool by_name_only;  /* it gets no char= */
};

struct font {
    struct import *job;
    FT_Face face;
    struct letter *letters;
    size_t count, capacity;
};

/* In choose.c. Lists the letters that the user asked for. The caller frees `letters`. */
bool font_choose_letters(struct font *font);
/* In draw.c. Adds a glyph to the document for each of them. */
bool font_draw_letters(const struct font *font);

#endif
