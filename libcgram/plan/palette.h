/* The tiles that bars and big digits are built from. A tile fills one cell. */
#ifndef CGRAM_PALETTE_H
#define CGRAM_PALETTE_H

#include "fields.h"

void palette_make(struct cgram_plan *plan, struct planned_field *field);

#endif
