/* How one cell looks, for a frame and for the model alike. */
#ifndef CGRAM_CELL_DOTS_H
#define CGRAM_CELL_DOTS_H

#include <cgram/frame.h>

struct cgram_bitmap cell_dots_of_code(const struct cgram_bank *bank, const struct cgram_rom *rom,
                                      enum cgram_cell cell, uint8_t code);
void cell_dots_add_cursor(struct cgram_bitmap *bitmap, enum cgram_cell cell, bool underline,
                          bool block);

#endif
