/* A field as the runtime's tables describe it, and drawing one without any other table. */
#ifndef CGRAM_FIELD_DRAWING_H
#define CGRAM_FIELD_DRAWING_H

#include "fields.h"
#include "runtime/runtime.h"

enum {
    MAX_PALETTE_SIZE = sizeof(struct palette) / sizeof(cell_content)
};

/* The runtime's form of an alignment: 0 is left, 1 is centre and 2 is right. */
uint8_t runtime_align(enum cgram_align align, enum cgram_align usual);

/* Their indexes into other tables are left 0. */
struct rt_number number_entry(const struct cgram_field *field,
                              const struct cgram_field_details *details);
struct rt_bar bar_entry(const struct cgram_field *field, const struct cgram_field_details *details,
                        enum cgram_cell cell);
struct rt_box box_entry(const struct planned_field *field);
/* A bar's or a big number's tiles, in the runtime's order. Returns how many. */
size_t palette_entries(const struct cgram_field *field, enum cgram_cell cell,
                       const struct palette *palette, cell_content entries[MAX_PALETTE_SIZE]);

struct field_canvas {
    unsigned columns; /* that the field may reach */
    cell_content cells[CGRAM_MAX_ROWS * CGRAM_MAX_COLUMNS];
};

/* Draws a prepared field with its own value, at the top left. */
void field_draw(const struct planned_field *planned, enum cgram_cell cell,
                struct field_canvas *canvas);

#endif
