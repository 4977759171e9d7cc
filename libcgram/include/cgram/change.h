/* The writes that turn one frame into the next: only what differs, in an order that never shows a
 * wrong glyph. */
#ifndef CGRAM_CHANGE_H
#define CGRAM_CHANGE_H

#include <cgram/frame.h>

CGRAM_BEGIN_API

/* With no flag, each cell shows its old dots, its new dots or a blank after every single step. */
enum cgram_change_flags {
    /* Rewrites a slot while cells go on showing it: for animation and drawing, where a blank
     * would flicker and the rows in between do no harm. */
    CGRAM_CHANGE_IN_PLACE = 1 << 0,
    /* Also writes what should be there already, and blanks nothing. */
    CGRAM_CHANGE_EVERYTHING = 1 << 1,
    /* Loads slots, and leaves the text and the cursor's look alone. */
    CGRAM_CHANGE_GLYPHS_ONLY = 1 << 2,
};

enum cgram_step_kind {
    CGRAM_STEP_CELL,     /* `byte` is the code for the cell at `column`, `row` */
    CGRAM_STEP_SLOT_ROW, /* `byte` is the dots for `row` of `slot` */
    CGRAM_STEP_CURSOR,   /* `byte` is the "display control" instruction */
};

struct cgram_step {
    uint8_t kind;
    uint8_t controller;
    uint8_t column, row, slot;
    uint8_t byte;
};

#define CGRAM_MAX_STEPS                                                                            \
    (2 * CGRAM_MAX_ROWS * CGRAM_MAX_COLUMNS + CGRAM_MAX_CONTROLLERS * (CGRAM_IMAGE_BYTES + 1))

struct cgram_change {
    struct cgram_frame result; /* what the display then holds, with the slots that it kept */
    size_t count;
    struct cgram_step steps[CGRAM_MAX_STEPS];
};

/* Both frames must have the same geometry and cell. `flags` are cgram_change_flags. */
void cgram_change_between(const struct cgram_frame *shown, const struct cgram_frame *next,
                          unsigned flags, struct cgram_change *change);

/* One byte for one controller. */
struct cgram_write {
    uint8_t controller;
    bool is_data; /* RS */
    uint8_t byte;
};

#define CGRAM_MAX_WRITES (2 * CGRAM_MAX_STEPS + CGRAM_MAX_CONTROLLERS)

/* The steps as instructions and data, for a controller in increment mode. The writes assume no
 * address, and leave the address counter in DDRAM, at the cursor if one shows. Returns how many. */
size_t cgram_change_writes(const struct cgram_change *change,
                           struct cgram_write writes[CGRAM_MAX_WRITES]);
/* The same for the controller that this panel has, which need not be an HD44780. */
size_t cgram_panel_writes(const struct cgram_panel *panel, const struct cgram_change *change,
                          struct cgram_write writes[CGRAM_MAX_WRITES]);

CGRAM_END_API
#endif
