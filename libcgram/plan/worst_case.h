/* Which rows of a window's choices need the most slots together. */
#ifndef CGRAM_WORST_CASE_H
#define CGRAM_WORST_CASE_H

#include "page_window.h"

/* Sets distinct_choices and most_drawings. */
void choice_find_distinct(struct cgram_plan *plan, struct planned_field *field);
/* Whether a quick count shows that the window fits, whatever is picked. It must have no picks. */
bool window_surely_fits(const struct window *window);
/* Picks the rows that need the most slots of a controller together, or any that need more than
 * `enough`. Returns how many they need. `is_sure` is false if there were too many to try. */
unsigned window_pick_worst(struct window *window, unsigned controller, unsigned enough,
                           bool *is_sure);

#endif
