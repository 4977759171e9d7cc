/* Problems that are kept until someone asks for the page or the field that they are about. */
#ifndef CGRAM_PROBLEMS_H
#define CGRAM_PROBLEMS_H

#include <cgram/problem.h>

struct kept_problem;

/* It must not move once started, and the file names in its messages must outlive it. */
struct problems {
    struct cgram_report report;
    struct cgram_problem subject; /* of the next message */
    struct kept_problem *first, **end;
    const char *catalog_path;
    unsigned capped_errors;
    bool lenient; /* errors are kept as warnings */
    bool *out_of_memory;
};

void problems_start(struct problems *problems, struct cgram_plan *plan, enum cgram_kind item_kind,
                    size_t item);
void problems_release(struct problems *problems);

/* Says what the next message and its notes are about, and returns the report for them. */
struct cgram_report *problems_about(struct problems *problems, enum cgram_problem_kind kind);
struct cgram_report *problems_about_row(struct problems *problems, enum cgram_problem_kind kind,
                                        unsigned row);
struct cgram_report *problems_about_glyph(struct problems *problems, enum cgram_problem_kind kind,
                                          size_t glyph);

bool problems_has_error(const struct problems *problems);
void problems_visit(const struct problems *problems,
                    void (*visit)(void *context, const struct cgram_problem *problem),
                    void *context);

#endif
