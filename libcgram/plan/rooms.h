/* A message's room is its own cells on a screen and the blanks that its translation may grow
 * into. */
#ifndef CGRAM_ROOMS_H
#define CGRAM_ROOMS_H

#include <cgram/plan.h>

/* Gives a room to each of the plan's messages from `first` on, and replaces its text with its
 * translation. They must all stand in that row. */
void rooms_translate_row(struct cgram_page *page, unsigned row, size_t first);

#endif
