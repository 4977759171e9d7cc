/* A page: making one, freeing it, and what callers may ask of it. */
#ifndef CGRAM_PAGE_H
#define CGRAM_PAGE_H

#include <cgram/plan.h>

/* Adds a blank page to the plan, which owns it. NULL when memory runs out. */
struct cgram_page *page_add(struct cgram_plan *plan, const char *name, size_t screen,
                            unsigned columns, unsigned rows);
void page_free(struct cgram_page *page);

#endif
