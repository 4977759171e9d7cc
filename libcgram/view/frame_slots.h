/* Copies slots between the runtime and a frame. The runtime would choose slots of its own, but a
 * display that is driven from here must use those that the plan assigned. For both functions,
 * rt_loaded must point to the view's tables. */
#ifndef CGRAM_FRAME_SLOTS_H
#define CGRAM_FRAME_SLOTS_H

#include "view_private.h"

/* Tells a runtime that has just started which slots its pictures are to be in. */
void view_seed_slots(struct cgram_view *view);
/* Sets the frame's slots, `held` and `uses` from the runtime's glass. */
void view_read_slots(struct cgram_view *view);

#endif
