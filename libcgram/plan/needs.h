/* What a window needs in its slots, with equal things shared. */
#ifndef CGRAM_NEEDS_H
#define CGRAM_NEEDS_H

#include "page_window.h"

struct need {
    cell_content content; /* the first drawing that has it */
    size_t shape, owner;
    struct cgram_slot_use use;
    unsigned controller;
    int slot;    /* CGRAM_NO_SLOT until it has one */
    int nearest; /* the ROM code that --approximate may show in its place, or -1 */
    enum letter_loss loss;
    bool replaced;    /* by a stand-in */
    bool is_optional; /* it takes a slot only if one is left */
    unsigned cells;   /* that show it */
};

/* Start with {0}, and free the list. */
struct needs {
    struct need *list;
    size_t count, capacity;
};

/* Both are NULL when memory runs out. The first shares an equal need. */
struct need *needs_add(struct cgram_plan *plan, struct needs *needs, cell_content content,
                       unsigned controller);
struct need *needs_append(struct cgram_plan *plan, struct needs *needs, cell_content content,
                          unsigned controller);
void needs_add_window(struct needs *needs, const struct window *window);

/* NULL if there is none. */
struct need *needs_find(const struct cgram_plan *plan, const struct needs *needs,
                        cell_content content, unsigned controller);
struct need *needs_holder(const struct needs *needs, unsigned controller, unsigned slot);
/* Without those that are optional. */
unsigned needs_count(const struct needs *needs, unsigned controller);

#endif
