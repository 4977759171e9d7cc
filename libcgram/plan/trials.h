/* Plans a page again on the other ROMs and in capitals, to tell what would make it fit.
 * So the planner calls itself here, but only one level deep: a trial runs no trials. */
#ifndef CGRAM_TRIALS_H
#define CGRAM_TRIALS_H

#include "needs.h"

/* Sets the page's ways_to_fit and rom_that_fits, unless that was done. `excess` is the number of
 * slots that must be saved. */
void trials_run(struct cgram_page *page, const struct needs *needs, unsigned excess);
void trials_release(struct cgram_plan *plan);

#endif
