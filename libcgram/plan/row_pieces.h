/* A row's text as pieces: letters, raw codes, glyphs and fields, each with its size in cells. */
#ifndef CGRAM_ROW_PIECES_H
#define CGRAM_ROW_PIECES_H

#include "bidi.h"
#include "drawings.h"
#include "problems.h"

/* Text of the document, or a translation of some of it. */
struct typed_text {
    const char *text;
    struct cgram_place place;
    struct problems *problems;
    unsigned row;          /* of the screen or the choice */
    bool is_translation;   /* a brace is then a brace */
    uint16_t offset, size; /* of the message that a translation replaces */
    bool allows_fields, allows_breaks;
};

enum piece_kind {
    PIECE_LETTER,
    PIECE_CODE,
    PIECE_GLYPH,
    PIECE_FIELD,
    PIECE_FAILED
};

struct piece {
    enum piece_kind kind;
    struct typed_text source;
    struct span typed;
    unsigned columns, rows;
    uint32_t character; /* 0 for what was typed in braces */
    uint32_t message;   /* among the plan's, from 1; or 0 */
    union {
        cell_content letter[MAX_LETTER_CELLS];
        uint8_t code;
        const struct cgram_glyph *glyph;
        size_t field;
    };
};

/* Start with the plan and the rest zero. `order` has an item for each piece. */
struct pieces {
    struct cgram_plan *plan;
    struct piece *list;
    struct bidi_item *order;
    size_t count, list_capacity, order_capacity;
    bool reversed; /* the text runs right to left */
};

/* Appends the text's pieces, with their letters still to be looked up. */
void pieces_read(struct pieces *pieces, const struct typed_text *source);
void pieces_append(struct pieces *pieces, const struct pieces *from, size_t index);
/* Looks up the letters and the direction. Returns how many pieces fit that many cells, and sets
 * `width` to the cells that all of them take. */
size_t pieces_resolve(struct pieces *pieces, unsigned columns, unsigned *width);
void pieces_release(struct pieces *pieces);

/* Where a byte of the text is in its file. */
struct cgram_place typed_place(const struct typed_text *source, size_t offset);
struct cgram_place piece_place(const struct piece *piece);
/* The piece's bytes in the document's row. For a translation, those of its message. */
struct cgram_origin piece_origin(const struct piece *piece);
/* The report for a problem with that piece. */
struct cgram_report *piece_report(const struct piece *piece, enum cgram_problem_kind kind);
struct label piece_label(const struct piece *piece);

#endif
