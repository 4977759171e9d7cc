#include "pattern.h"

#include <string.h>

static void put(struct cgram_frame *frame, unsigned row, const char *codes, size_t count)
{
    if (row < frame->geometry.rows)
        memcpy(frame->codes[row], codes,
               count < frame->geometry.columns ? count : frame->geometry.columns);
}

/* Loads the slot in each controller, and returns its code. */
static uint8_t load(struct cgram_frame *frame, unsigned slot, const uint8_t rows[8])
{
    for (unsigned i = 0; i < cgram_geometry_controllers(frame->geometry); i++) {
        frame->banks[i].loaded[slot] = true;
        frame->banks[i].slots[slot] = cgram_bitmap_from_rows(frame->cell, rows, 8);
    }
    return cgram_slot_code(frame->cell, slot);
}

/* Each row has a label, and a box in its last cell. A misplaced box shows a wrong panel size. */
static void draw_hello(struct cgram_frame *frame)
{
    static const uint8_t heart[] = {0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x00};
    static const uint8_t box[] = {0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f};
    const char first[] = {'c', 'g', 'r', 'a', 'm', ' ', (char)load(frame, 0, heart)};

    put(frame, 0, first, sizeof first);
    for (unsigned row = 0; row < frame->geometry.rows; row++) {
        const char label[] = {'r', 'o', 'w', ' ', (char)('1' + row)};

        if (row > 0)
            put(frame, row, label, sizeof label);
        frame->codes[row][frame->geometry.columns - 1] = load(frame, 1, box);
    }
}

/* Each letter's code has one bit that the others lack. The slope has a dot for each of D4 to D0. */
static void draw_wires(struct cgram_frame *frame)
{
    static const uint8_t slope[] = {0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x1f, 0x00};
    static const char digits[] = "0123456789";
    const char letters[] = {'A', 'B', 'D', 'H', 'P', '0', (char)load(frame, 0, slope)};

    put(frame, 0, letters, sizeof letters);
    for (unsigned row = 1; row < frame->geometry.rows; row++)
        put(frame, row, digits, strlen(digits));
}

/* No two of the built-in ROMs agree on all of these. */
static void draw_rom(struct cgram_frame *frame)
{
    static const char codes[] = "\x37\x5c\x7e\x80\xb1\xdf\xf5\xff";

    put(frame, 0, codes, strlen(codes));
}

static const struct {
    struct cgram_pattern pattern;
    void (*draw)(struct cgram_frame *frame);
} patterns[] = {
    {{"hello", "A greeting, and a box in the last cell of each row"}, draw_hello},
    {{"wires", "Tells which wire is wrong"}, draw_wires},
    {{"rom", "Tells which ROM the module has"}, draw_rom},
};

#define PATTERN_COUNT (sizeof patterns / sizeof *patterns)

bool cgram_pattern_at(size_t index, struct cgram_pattern *pattern)
{
    if (index >= PATTERN_COUNT)
        return false;
    *pattern = patterns[index].pattern;
    return true;
}

void cgram_pattern_frame(size_t index, struct cgram_geometry geometry, enum cgram_cell cell,
                         struct cgram_frame *frame)
{
    cgram_frame_init(frame, geometry, cell);
    if (index < PATTERN_COUNT)
        patterns[index].draw(frame);
}
