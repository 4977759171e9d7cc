#include "problems.h"
#include "planner.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The limit for one screen or field. Further errors mostly repeat one cause, and would take memory
 * for each of thousands of screens. Errors in a .po file do not count: its translator needs all. */
enum {
    MAX_ERRORS_KEPT = 20
};

struct kept_problem {
    struct kept_problem *next;
    struct cgram_problem problem;
    char strings[];
};

static void keep(void *context, const struct cgram_message *message)
{
    struct problems *problems = context;
    const char *remedy = problems->subject.remedy;
    size_t size = strlen(message->text) + 1, remedy_size = remedy ? strlen(remedy) + 1 : 0;
    bool in_catalog = problems->catalog_path && message->place.file &&
                      strcmp(message->place.file, problems->catalog_path) == 0;

    if (!in_catalog) {
        problems->capped_errors += message->severity == CGRAM_ERROR;
        if (problems->capped_errors > MAX_ERRORS_KEPT)
            return;
    }

    struct kept_problem *kept = calloc(1, sizeof *kept + size + remedy_size);
    if (!kept) {
        *problems->out_of_memory = true;
        return;
    }
    kept->problem = problems->subject;
    kept->problem.message = *message;
    /* A catalog that could not be read is gone, and its copy of the name with it. */
    if (in_catalog)
        kept->problem.message.place.file = problems->catalog_path;
    kept->problem.message.text = memcpy(kept->strings, message->text, size);
    kept->problem.remedy = remedy ? memcpy(kept->strings + size, remedy, remedy_size) : NULL;
    if (problems->lenient && message->severity == CGRAM_ERROR)
        kept->problem.message.severity = CGRAM_WARNING;
    problems->subject.remedy = NULL;
    *problems->end = kept;
    problems->end = &kept->next;
}

void problems_start(struct problems *problems, struct cgram_plan *plan, enum cgram_kind item_kind,
                    size_t item)
{
    *problems = (struct problems){
        .report = {keep, problems, 0},
        .subject = {.item_kind = item_kind, .item = item},
        .end = &problems->first,
        .catalog_path = cgram_document_language(plan->document, plan->language).path,
        .out_of_memory = &plan->fonts->out_of_memory,
    };
}

void problems_release(struct problems *problems)
{
    for (struct kept_problem *kept = problems->first, *next; kept; kept = next) {
        next = kept->next;
        free(kept);
    }
}

struct cgram_report *problems_about_row(struct problems *problems, enum cgram_problem_kind kind,
                                        unsigned row)
{
    problems->subject = (struct cgram_problem){.kind = kind,
                                               .item_kind = problems->subject.item_kind,
                                               .item = problems->subject.item,
                                               .row = row};
    return &problems->report;
}

struct cgram_report *problems_about(struct problems *problems, enum cgram_problem_kind kind)
{
    return problems_about_row(problems, kind, 0);
}

struct cgram_report *problems_about_glyph(struct problems *problems, enum cgram_problem_kind kind,
                                          size_t glyph)
{
    problems->subject =
        (struct cgram_problem){.kind = kind, .item_kind = CGRAM_GLYPH, .item = glyph};
    return &problems->report;
}

bool problems_has_error(const struct problems *problems)
{
    return problems->report.errors > 0 && !problems->lenient;
}

void problems_visit(const struct problems *problems,
                    void (*visit)(void *context, const struct cgram_problem *problem),
                    void *context)
{
    struct cgram_problem last = {0};

    for (const struct kept_problem *kept = problems->first; kept; kept = kept->next) {
        last = kept->problem;
        visit(context, &kept->problem);
    }
    if (problems->capped_errors > MAX_ERRORS_KEPT) {
        char text[48];

        snprintf(text, sizeof text, "%u more errors follow here",
                 problems->capped_errors - MAX_ERRORS_KEPT);
        last.message.severity = CGRAM_NOTE;
        last.message.text = text;
        visit(context, &last);
    }
}
