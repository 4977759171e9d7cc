#include "importers/source/join.h"
#include "importers/source/literal.h"

#include <ctype.h>
#include <stdio.h>

/* Removing a glyph renumbers the rest, and nobody pastes more than this. */
#define MAX_JOINED_GLYPHS 4096

/* Each counts from 1. */
struct piece {
    struct span stem;
    unsigned frame, column, row;
};

/* Takes the mark and a number off the end of the name. Returns 0 if they are not there. */
static unsigned take_suffix(struct span *name, const char *mark)
{
    size_t digits = name->size, mark_size = strlen(mark);
    struct number number;

    while (digits && name->size - digits < 3 && isdigit((uint8_t)name->text[digits - 1]))
        digits--;
    if (digits <= mark_size || memcmp(name->text + digits - mark_size, mark, mark_size) != 0 ||
        !literal_digits((struct span){name->text + digits, name->size - digits}, 10, &number))
        return 0;
    name->size = digits - mark_size;
    return (unsigned)number.value;
}

static struct piece piece_at(const struct cgram_document *document, size_t index)
{
    const char *name = cgram_document_item_name(document, CGRAM_GLYPH, index);
    struct span whole = {name, name ? strlen(name) : 0};
    struct piece piece = {.stem = whole};

    piece.row = take_suffix(&piece.stem, "r");
    piece.column = piece.row ? take_suffix(&piece.stem, "_c") : 0;
    if (!piece.column)
        piece = (struct piece){whole, 0, 1, 1};

    struct span stem = piece.stem;

    piece.frame = take_suffix(&stem, "_f");
    return piece.frame ? (struct piece){stem, piece.frame, piece.column, piece.row}
                       : (struct piece){piece.stem, 1, piece.column, piece.row};
}

/* How many glyphs from `first` on are a whole set of pieces, of which `last` is the last. */
static size_t count_pieces(const struct cgram_document *document, size_t first, struct piece *last)
{
    size_t count = 1;

    *last = piece_at(document, first);
    if (last->frame * last->column * last->row != 1)
        return 0;
    while (span_equal(piece_at(document, first + count).stem, last->stem))
        *last = piece_at(document, first + count++);

    size_t cells = (size_t)last->column * last->row;

    if (count != cells * last->frame || last->column > CGRAM_MAX_COLUMNS ||
        last->row > CGRAM_MAX_ROWS || last->frame > CGRAM_MAX_FRAMES)
        return 0;
    for (size_t i = 0; i < count; i++) {
        struct piece piece = piece_at(document, first + i);

        if (piece.frame != i / cells + 1 || piece.row != i % cells / last->column + 1 ||
            piece.column != i % last->column + 1 ||
            cgram_glyph_character(cgram_document_glyph(document, first + i)))
            return 0;
    }
    return count;
}

/* An animation's frames use the same slots. If the program loads them into different slots, they
 * are separate glyphs. */
static bool share_their_slots(const struct cgram_document *document, size_t first, size_t count,
                              size_t cells)
{
    for (size_t i = cells; i < count; i++) {
        int slot = cgram_glyph_slot(cgram_document_glyph(document, first + i));

        if (slot != CGRAM_NO_SLOT &&
            slot != cgram_glyph_slot(cgram_document_glyph(document, first + i % cells)))
            return false;
    }
    return true;
}

static bool join(struct import *job, size_t first, size_t count, struct piece last)
{
    struct cgram_glyph *glyph = cgram_document_glyph(job->document, first);
    unsigned cells = last.column * last.row;

    if (!cgram_glyph_resize(glyph, last.column, last.row, job->report) ||
        !import_make_room(job, last.column, last.row))
        return false;
    for (unsigned i = 1; i < count; i++) {
        const struct cgram_glyph *piece = cgram_document_glyph(job->document, first + 1);
        struct cgram_bitmap bitmap = cgram_glyph_bitmap(piece, 0, 0, 0);

        if (i % cells == 0 && !cgram_glyph_repeat_frame(glyph, i / cells - 1, job->report))
            return false;
        /* A pinned sprite takes one slot after another. */
        if (i < cells && cgram_glyph_slot(piece) != cgram_glyph_slot(glyph) + (int)i)
            cgram_glyph_set_slot(glyph, CGRAM_NO_SLOT);
        cgram_glyph_set_bitmap(glyph, i / cells, i % last.column, i % cells / last.column, &bitmap);
        cgram_document_remove(job->document, CGRAM_GLYPH, first + 1);
    }
    return true;
}

bool join_pieces(struct import *job)
{
    struct cgram_document *document = job->document;

    if (cgram_document_count(document, CGRAM_GLYPH) > MAX_JOINED_GLYPHS)
        return true;
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_GLYPH); i++) {
        struct piece last;
        size_t count = count_pieces(document, i, &last);
        char stem[CGRAM_MAX_NAME_BYTES + 1];

        if (count < 2 || !share_their_slots(document, i, count, (size_t)last.column * last.row))
            continue;
        snprintf(stem, sizeof stem, "%.*s", (int)last.stem.size, last.stem.text);
        if (!join(job, i, count, last) ||
            !cgram_document_rename(document, CGRAM_GLYPH, i,
                                   cgram_document_unused_name(document, CGRAM_GLYPH, stem).text,
                                   job->report))
            return false;
    }
    return true;
}
