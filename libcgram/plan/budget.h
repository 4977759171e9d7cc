/* Checks that a page never needs more slots than the display has. */
#ifndef CGRAM_BUDGET_H
#define CGRAM_BUDGET_H

#include <cgram/plan.h>

/* Proves that every window fits with every choice, approximating if that is allowed. */
void budget_enforce(struct cgram_page *page);
/* Gives the page the needs of its frame. */
void budget_list_needs(struct cgram_page *page);

#endif
