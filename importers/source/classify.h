/* Decides which arrays are glyphs. */
#ifndef CGRAM_IMPORT_CLASSIFY_H
#define CGRAM_IMPORT_CLASSIFY_H

#include "importers/source/program.h"

enum confidence {
    REFUSED,
    DOUBTED, /* taken only from a file that has nothing better */
    TAKEN,
};

struct decision {
    enum confidence confidence;
    const char *reason;
    uint32_t glyphs;         /* how many it holds */
    uint32_t stride, height; /* items from one glyph to the next, and how many of them are rows */
    bool only_integers;      /* of type int, in decimal, and with a name that says nothing */
    bool surplus;            /* items after the last glyph are ignored */
};

/* Fills in one for each array. */
void arrays_classify(const struct program *program, struct decision *decisions);
/* Whether --take has the name. */
bool is_chosen(const char *names, struct span name);

#endif
