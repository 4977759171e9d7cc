/* What cells show. A plan works each glyph and letter out once, however many screens have it. */
#ifndef CGRAM_DRAWINGS_H
#define CGRAM_DRAWINGS_H

#include "base/set.h"
#include "letter_lookup.h"

#include <cgram/plan.h>

/* A ROM code, or from FIRST_DRAWING on, one of the plan's drawings. */
typedef uint32_t cell_content;
enum {
    FIRST_DRAWING = 256
};

/* One cell of a glyph. */
struct glyph_cell {
    const struct cgram_glyph *glyph;
    unsigned column, row;
};

/* What a slot shows over time. Drawings of one shape can share a slot. */
struct shape {
    struct cgram_bitmap bitmap;  /* the first, if it is animated */
    struct glyph_cell animation; /* has no glyph if the dots never change */
    bool rom_was_searched;
    int rom_code; /* that has these dots, or -1 */
};

/* A shape that needs a slot, and what it stands for. */
struct drawing {
    size_t shape;
    struct cgram_slot_use use;
    int pin;            /* a slot, or CGRAM_NO_SLOT */
    size_t owner;       /* 0, or the number from 1 of a glyph that shares its slots with no other */
    uint32_t character; /* or 0 */
    int nearest;        /* the ROM code that can stand in for the character, or -1 */
    enum letter_loss loss;
    enum {
        OF_TEXT,
        OF_A_BAR,
        OF_BIG_DIGITS
    } purpose;
};

/* What shows a character. */
struct letter {
    bool drawable;
    const struct cgram_glyph *glyph; /* the document's; the other members then mean nothing */
    unsigned columns;
    cell_content cells[MAX_LETTER_CELLS];
};

/* Start with {0}. Each array has an item for each member of the set before it. */
struct drawings {
    struct cgram_set shape_keys;
    struct shape *shapes;
    struct cgram_set glyph_cells;
    size_t *glyph_shapes;
    struct cgram_set drawing_keys;
    struct drawing *list;
    struct cgram_set characters;
    struct letter *letters;
    size_t shape_capacity, glyph_capacity, capacity, letter_capacity;
};

void drawings_release(struct drawings *drawings);

/* What these two return is valid until another drawing is added. */
const struct drawing *drawing_at(const struct cgram_plan *plan, cell_content content);
const struct shape *shape_of(const struct cgram_plan *plan, cell_content content);
/* Bytes that are equal, in any plan, for equal shapes. */
struct span shape_key(const struct cgram_plan *plan, cell_content content);

/* These make a drawing for content_of() or content_in_slot(), which copy the label. */
struct drawing drawing_of_glyph(struct cgram_plan *plan, struct glyph_cell cell, const char *label);
struct drawing drawing_of_bitmap(struct cgram_plan *plan, const struct cgram_bitmap *bitmap,
                                 const char *label);
/* A ROM code if one has those dots and the drawing is not pinned. */
cell_content content_of(struct cgram_plan *plan, struct drawing drawing);
/* Never a ROM code, unless memory runs out. */
cell_content content_in_slot(struct cgram_plan *plan, struct drawing drawing);
/* The glyph that is pinned to the slot. There must be one. */
cell_content content_of_pin(struct cgram_plan *plan, unsigned slot);

struct letter letter_of(struct cgram_plan *plan, uint32_t character);
/* The same for text that comes at run time: it has no glyph, and is at most two cells wide. */
struct letter run_time_letter_of(struct cgram_plan *plan, uint32_t character);
/* The ROM code that shows where the drawing gets no slot. */
uint8_t stand_in_for(const struct cgram_plan *plan, cell_content content);

struct label {
    char text[CGRAM_MAX_NAME_BYTES + 3];
};

struct label label_of_name(const char *name);

#endif
