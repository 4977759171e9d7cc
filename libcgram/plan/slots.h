/* Assigns the slots. Firmware may go from any screen to any other, so a shape gets the same slot
 * on all its screens if one is free on all of them. The shape on the most screens chooses first. */
#ifndef CGRAM_SLOTS_H
#define CGRAM_SLOTS_H

#include <cgram/plan.h>

void slots_assign(struct cgram_plan *plan);

#endif
