/* The dots of one cell, and where the controller keeps them. */
#ifndef CGRAM_BITMAP_H
#define CGRAM_BITMAP_H

#include <cgram/base.h>

CGRAM_BEGIN_API

#define CGRAM_CELL_WIDTH 5
#define CGRAM_MAX_CELL_HEIGHT 11
#define CGRAM_ROW_MASK 0x1f
#define CGRAM_MAX_SLOTS 8
#define CGRAM_IMAGE_BYTES 64

enum cgram_cell {
    CGRAM_CELL_5X8,
    CGRAM_CELL_5X11,
};

/* A byte for each row, top first, bit 4 on the left: just what CGRAM takes. Bits 5 to 7, and the
 * rows below the cell's height, are zero. */
struct cgram_bitmap {
    uint8_t rows[CGRAM_MAX_CELL_HEIGHT];
};

const char *cgram_cell_name(enum cgram_cell cell);
/* Takes "5x8", "5x11", and the datasheets' names without the cursor row, "5x7" and "5x10".
 * False for any other name. */
bool cgram_cell_parse(const char *name, enum cgram_cell *cell);
unsigned cgram_cell_height(enum cgram_cell cell);
unsigned cgram_cell_slots(enum cgram_cell cell);

/* The CGRAM address of a slot's top row, and the lowest character code that shows the slot. */
uint8_t cgram_slot_address(enum cgram_cell cell, unsigned slot);
uint8_t cgram_slot_code(enum cgram_cell cell, unsigned slot);
/* The slot that a character code shows, or -1 for a code of the ROM. */
int cgram_code_slot(enum cgram_cell cell, uint8_t code);

bool cgram_bitmap_equal(const struct cgram_bitmap *one, const struct cgram_bitmap *other);
bool cgram_bitmap_blank(const struct cgram_bitmap *bitmap);
/* What the controller shows of `count` row bytes: missing rows are blank. */
struct cgram_bitmap cgram_bitmap_from_rows(enum cgram_cell cell, const uint8_t *rows, size_t count);

/* Write and read one slot of an image, which is a copy of all 64 bytes of CGRAM. */
void cgram_image_store(uint8_t image[CGRAM_IMAGE_BYTES], enum cgram_cell cell, unsigned slot,
                       const struct cgram_bitmap *bitmap);
struct cgram_bitmap cgram_image_load(const uint8_t image[CGRAM_IMAGE_BYTES], enum cgram_cell cell,
                                     unsigned slot);

CGRAM_END_API
#endif
