/* Reports a plan's problems. */
#include "planner.h"

#include <stdio.h>
#include <string.h>

typedef void problem_visitor(void *context, const struct cgram_problem *problem);

struct reporter {
    struct cgram_report *report;
    struct cgram_set *reported; /* where a problem is reported only once; else NULL */
    bool is_repeat;             /* the last problem, and so its notes */
    bool good;
};

static void report_message(struct reporter *reporter, const struct cgram_message *message)
{
    if (reporter->reported && message->severity != CGRAM_NOTE) {
        char line[CGRAM_MESSAGE_BYTES];

        cgram_message_format(message, line, sizeof line);
        reporter->is_repeat = !cgram_set_add(reporter->reported, line, strlen(line), NULL);
    }
    if (reporter->is_repeat)
        return;
    if (message->severity == CGRAM_ERROR)
        reporter->good = cgram_error(reporter->report, message->place, "%s", message->text);
    else if (message->severity == CGRAM_WARNING)
        cgram_warning(reporter->report, message->place, "%s", message->text);
    else
        cgram_note(reporter->report, message->place, "%s", message->text);
}

static void report_problem(void *context, const struct cgram_problem *problem)
{
    report_message(context, &problem->message);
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
    struct reporter reporter = {.report = report, .good = true};

    cgram_plan_visit_problems(plan, report_problem, &reporter);
    return reporter.good;
}

bool cgram_page_check(const struct cgram_page *page, struct cgram_report *report)
{
    const struct cgram_plan *plan = page->plan;
    struct reporter reporter = {.report = report, .good = true};
    bool seen[CGRAM_MAX_FIELDS] = {false};

    problems_visit(&plan->problems, report_problem, &reporter);
    for (size_t i = 0; i < page->placement_count; i++) {
        size_t field = page->placements[i].index;

        if (!seen[field])
            problems_visit(&plan->fields[field].problems, report_problem, &reporter);
        seen[field] = true;
    }
    problems_visit(&page->problems, report_problem, &reporter);
    return reporter.good;
}

void cgram_plan_warn_untranslated(const struct cgram_plan *plan, struct cgram_report *report)
{
    const char *tag = cgram_document_language(plan->document, plan->language).tag;
    struct cgram_set reported = {0};

    for (size_t i = 0; plan->catalog && i < plan->message_count; i++) {
        const struct cgram_translatable *about = &plan->messages[i].about;

        if (about->translation || !cgram_set_add(&reported, about->text, strlen(about->text), NULL))
            continue;

        struct cgram_place entry = catalog_place_of(plan->catalog, about->text);
        cgram_warning(
            report, entry.line ? entry : about->place,
            "\"%.200s\" (%s \"%s\") is untranslated in language %s%s%s, so the file's own "
            "text shows",
            about->text, about->kind == CGRAM_SCREEN ? "screen" : "choice", about->name, tag,
            entry.line ? "" : ": it is not in ", entry.line ? "" : entry.file);
    }
    cgram_set_release(&reported);
}

bool cgram_document_check(const struct cgram_document *document,
                          const struct cgram_plan_options *options, struct cgram_report *report)
{
    struct cgram_set reported = {0};
    struct reporter reporter = {.report = report, .good = true};
    size_t languages = cgram_document_language_count(document);

    if (languages > 1)
        reporter.reported = &reported;
    for (size_t language = 0; language < languages; language++) {
        struct cgram_plan *plan = cgram_plan_in_language(document, options, language, 0, report);

        if (!plan) {
            reporter.good = false;
            break;
        }
        cgram_plan_visit_problems(plan, report_problem, &reporter);
        cgram_plan_warn_untranslated(plan, report);
        cgram_plan_free(plan);
    }
    cgram_set_release(&reported);
    return reporter.good;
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
