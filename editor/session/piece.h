/* One character, glyph or field on a screen. */
#ifndef EDITOR_PIECE_H
#define EDITOR_PIECE_H

#include "cell-area.h"

enum piece_kind {
    PIECE_TEXT,
    PIECE_GLYPH,
    PIECE_FIELD,
};

struct piece {
    const char *token; /* a character or "{name}", interned */
    enum piece_kind kind;
    struct cell_area cells;
};

#endif
