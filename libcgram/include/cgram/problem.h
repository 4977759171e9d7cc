/* A plan's problems as data, for a program that leads its user to them. */
#ifndef CGRAM_PROBLEM_H
#define CGRAM_PROBLEM_H

#include <cgram/plan.h>

CGRAM_BEGIN_API

enum cgram_problem_kind {
    CGRAM_PROBLEM_OTHER,
    CGRAM_PROBLEM_ROW_TOO_WIDE,
    CGRAM_PROBLEM_TOO_MANY_ROWS,
    CGRAM_PROBLEM_TOO_TALL,
    CGRAM_PROBLEM_COVERED, /* by something tall in a row above */
    CGRAM_PROBLEM_CURSOR_OUTSIDE,
    CGRAM_PROBLEM_UNKNOWN_NAME, /* the remedy is a pack's glyph of that name */
    CGRAM_PROBLEM_NO_LETTER,    /* the remedy is the nearest ROM character */
    CGRAM_PROBLEM_SLOTS,        /* the remedy is a built-in ROM on which the screen fits */
    CGRAM_PROBLEM_PIN_CLASH,
    CGRAM_PROBLEM_PIN_RANGE,
    CGRAM_PROBLEM_CHAR_TWICE,
    CGRAM_PROBLEM_CELL_5X11,
    CGRAM_PROBLEM_TRANSLATION_TOO_LONG,
    CGRAM_PROBLEM_PO_UNREADABLE,
};

#define CGRAM_NO_ITEM SIZE_MAX

/* Notes follow the problem that they explain, and have its kind and item. */
struct cgram_problem {
    struct cgram_message message;
    enum cgram_problem_kind kind;
    enum cgram_kind item_kind;
    size_t item;           /* CGRAM_NO_ITEM for the document as a whole */
    unsigned row;          /* of the screen or the choice; 0 for the whole item */
    unsigned offset, size; /* bytes of that row as it was typed; size is 0 for the whole row */
    const char *remedy;    /* or NULL */
};

/* Calls `visit` with all that cgram_plan_check() reports. The strings live for that call. */
void cgram_plan_visit_problems(const struct cgram_plan *plan,
                               void (*visit)(void *context, const struct cgram_problem *problem),
                               void *context);

CGRAM_END_API
#endif
