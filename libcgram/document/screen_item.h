/* A document's screens. */
#ifndef CGRAM_SCREEN_ITEM_H
#define CGRAM_SCREEN_ITEM_H

#include "items.h"

bool screen_set_row(struct cgram_screen *screen, unsigned row, struct span text,
                    struct cgram_place place, struct cgram_report *report);

#endif
