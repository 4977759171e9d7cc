/* Tells of a plan's problems. */
#include "planner.h"

#include <stdio.h>
#include <string.h>

typedef void problem_visitor(void *context, const struct cgram_problem *problem);

struct telling {
    struct cgram_report *report;
    struct cgram_set *told; /* where a problem is told only once; else NULL */
    bool is_repeat;         /* the last problem, and so its notes */
    bool good;
};

static void tell_message(struct telling *telling, const struct cgram_message *message)
{
    if (telling->told && message->severity != CGRAM_NOTE) {
        char line[CGRAM_MESSAGE_BYTES];

        cgram_message_format(message, line, sizeof line);
        telling->is_repeat = !cgram_set_add(telling->told, line, strlen(line), NULL);
    }
    if (telling->is_repeat)
        return;
    if (message->severity == CGRAM_ERROR)
        telling->good = cgram_error(telling->report, message->place, "%s", message->text);
    else if (message->severity == CGRAM_WARNING)
        cgram_warning(telling->report, message->place, "%s", message->text);
    else
        cgram_note(telling->report, message->place, "%s", message->text);
}

static void tell(void *context, const struct cgram_problem *problem)
{
    tell_message(context, &problem->message);
}

void cgram_plan_visit_problems(const struct cgram_plan *plan, problem_visitor *visit, void *context)
{
    problems_visit(&plan->problems, visit, context);
    for (size_t i = 0; i < plan->field_count; i++)
        problems_visit(&plan->fields[i].problems, visit, context);
    for (size_t i = 0; plan->has_screens && i < plan->page_count; i++)
        problems_visit(&plan->pages[i]->problems, visit, context);
}

bool cgram_plan_check(const struct cgram_plan *plan, struct cgram_report *report)
{
    struct telling telling = {.report = report, .good = true};

    cgram_plan_visit_problems(plan, tell, &telling);
    return telling.good;
}

bool cgram_page_check(const struct cgram_page *page, struct cgram_report *report)
{
    const struct cgram_plan *plan = page->plan;
    struct telling telling = {.report = report, .good = true};
    bool seen[CGRAM_MAX_FIELDS] = {false};

    problems_visit(&plan->problems, tell, &telling);
    for (size_t i = 0; i < page->placement_count; i++) {
        size_t field = page->placements[i].index;

        if (!seen[field])
            problems_visit(&plan->fields[field].problems, tell, &telling);
        seen[field] = true;
    }
    problems_visit(&page->problems, tell, &telling);
    return telling.good;
}

void cgram_plan_warn_untranslated(const struct cgram_plan *plan, struct cgram_report *report)
{
    const char *tag = cgram_document_language(plan->document, plan->language).tag;
    struct cgram_set told = {0};

    for (size_t i = 0; plan->catalog && i < plan->message_count; i++) {
        const struct cgram_translatable *about = &plan->messages[i].about;

        if (about->translation || !cgram_set_add(&told, about->text, strlen(about->text), NULL))
            continue;

        struct cgram_place entry = catalog_place_of(plan->catalog, about->text);
        cgram_warning(
            report, entry.line ? entry : about->place,
            "\"%.200s\" (%s \"%s\") is untranslated in language %s%s%s, so the file's own "
            "text shows",
            about->text, about->kind == CGRAM_SCREEN ? "screen" : "choice", about->name, tag,
            entry.line ? "" : ": it is not in ", entry.line ? "" : entry.file);
    }
    cgram_set_release(&told);
}

bool cgram_document_check(const struct cgram_document *document,
                          const struct cgram_plan_options *options, struct cgram_report *report)
{
    struct cgram_set told = {0};
    struct telling telling = {.report = report, .good = true};
    size_t languages = cgram_document_language_count(document);

    if (languages > 1)
        telling.told = &told;
    for (size_t language = 0; language < languages; language++) {
        struct cgram_plan *plan = cgram_plan_in_language(document, options, language, 0, report);

        if (!plan) {
            telling.good = false;
            break;
        }
        cgram_plan_visit_problems(plan, tell, &telling);
        cgram_plan_warn_untranslated(plan, report);
        cgram_plan_free(plan);
    }
    cgram_set_release(&told);
    return telling.good;
}

const struct cgram_page *cgram_plan_choose(const struct cgram_plan *plan, const char *name,
                                           struct cgram_report *report)
{
    struct cgram_place file = {.file = cgram_document_name(plan->document)};

    if (!name && !plan->has_screens && plan->page_count > 1)
        cgram_warning(report, file,
                      "the glyphs do not all fit the display at once, so this is page 1 of %zu; "
                      "--screen 2 shows the next",
                      plan->page_count);
    for (size_t i = 0; i < plan->page_count; i++)
        if (!name || strcmp(plan->pages[i]->name, name) == 0)
            return cgram_page_check(plan->pages[i], report) ? plan->pages[i] : NULL;

    char names[400] = "";
    for (size_t i = 0, used = 0; i < plan->page_count && used + 80 < sizeof names; i++)
        used += (size_t)snprintf(names + used, sizeof names - used, " %.60s", plan->pages[i]->name);
    cgram_error(report, file, "there is no screen \"%.60s\"; choose one of the %zu:%s", name,
                plan->page_count, names);
    return NULL;
}
