/* Makes a plan, by running the planner's stages over a document, and frees it. */
#ifndef CGRAM_STAGES_H
#define CGRAM_STAGES_H

#include "planner.h"

/* `settings` has the plan's document, language and flags. Unless `columns` is 0, the options' text
 * is one row of that many cells, whatever the panel is. NULL when memory runs out. */
struct cgram_plan *plan_make(struct cgram_plan settings, const struct cgram_plan_options *options,
                             unsigned columns, struct cgram_report *report);
/* A plan with no page yet, like another but for its ROM and its capitals. NULL when memory runs
 * out. */
struct cgram_plan *plan_new_trial(struct cgram_plan *like, const struct cgram_rom *rom,
                                  bool capitals);

#endif
