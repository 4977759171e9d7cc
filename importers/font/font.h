/* A font on its way to glyphs: its characters are chosen, then each is drawn into cells. */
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

/* letters.c. Lists those that the user asked for. The caller frees them. */
bool font_choose_letters(struct font *font);
/* draw.c */
bool font_draw_letters(const struct font *font);

#endif
