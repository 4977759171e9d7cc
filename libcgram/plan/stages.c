#include "stages.h"
#include "base/path.h"
#include "budget.h"
#include "document/places.h"
#include "glyph_pages.h"
#include "glyph_roles.h"
#include "layout.h"
#include "page.h"
#include "page_frame.h"
#include "planner.h"
#include "slots.h"
#include "trials.h"

#include <cgram/file.h>
#include <stdlib.h>
#include <string.h>

static void add_text(struct cgram_plan *plan, const struct cgram_plan_options *options,
                     unsigned columns)
{
    struct cgram_page *page =
        page_add(plan, TEXT_PAGE_NAME, CGRAM_NO_ITEM, columns, plan->geometry.rows);

    for (size_t row = 0; page && row < options->text_rows; row++)
        layout_add_row(page, row, options->text[row],
                       (struct cgram_place){"<text>", (unsigned)row + 1, 1});
}

static void read_catalog(struct cgram_plan *plan)
{
    struct cgram_translation language = cgram_document_language(plan->document, plan->language);
    struct cgram_report *report = problems_about(&plan->problems, CGRAM_PROBLEM_PO_UNREADABLE);
    struct cgram_buffer bytes = {0};

    if (!language.path)
        return;
    /* Any other path could be a device or a pipe, which would keep the reader waiting. */
    if (!path_is_file(language.path))
        cgram_error(report, language.place,
                    "there is no file %s for language %s; start it from `cgram export -f pot`",
                    language.path, language.tag);
    else if (cgram_file_read(language.path, CGRAM_MAX_TEXT_BYTES, &bytes, report))
        plan->catalog = catalog_parse(cgram_buffer_text(&bytes), bytes.size, language.path, report);
    cgram_buffer_release(&bytes);
}

static void check_cell(struct cgram_plan *plan)
{
    if (plan->cell == CGRAM_CELL_5X11 && cgram_geometry_lines(plan->geometry) == 2)
        cgram_error(problems_about(&plan->problems, CGRAM_PROBLEM_CELL_5X11),
                    document_cell_place(plan->document),
                    "cell 5x11 needs a one-line panel such as 16x1-linear, but %s is driven as two "
                    "lines, which forces 5x8",
                    cgram_document_panel(plan->document)->name);
}

/* The plan's document, language, geometry, cell and fonts must be set. */
static void start_plan(struct cgram_plan *plan, const struct cgram_rom *rom)
{
    plan->lookup = (struct letter_lookup){rom, plan->cell, plan->fonts};
    problems_start(&plan->problems, plan, CGRAM_SCREEN, CGRAM_NO_ITEM);
    check_cell(plan);
    if (!plan->is_trial)
        read_catalog(plan);
    glyph_roles_find(plan);
    if (!plan_failed(plan))
        fields_start(plan);
}

struct cgram_plan *plan_new_trial(struct cgram_plan *like, const struct cgram_rom *rom,
                                  bool capitals)
{
    struct cgram_plan *plan = plan_allocated(like, malloc(sizeof *plan));

    if (!plan)
        return NULL;
    *plan = (struct cgram_plan){.document = like->document,
                                .language = like->language,
                                .geometry = like->geometry,
                                .cell = like->cell,
                                .capitals = capitals,
                                .has_screens = true,
                                .catalog = like->catalog,
                                .fonts = like->fonts,
                                .is_trial = true};
    start_plan(plan, rom);
    return plan;
}

static void for_each_page(struct cgram_plan *plan, void (*stage)(struct cgram_page *page))
{
    for (size_t i = 0; i < plan->page_count && !plan_failed(plan); i++)
        stage(plan->pages[i]);
}

static void run_stages(struct cgram_plan *plan, const struct cgram_plan_options *options,
                       unsigned text_columns)
{
    size_t screens = cgram_document_count(plan->document, CGRAM_SCREEN);

    plan->has_screens = screens > 0 || options->text_rows > 0;
    if (options->text_rows > 0)
        add_text(plan, options, text_columns);
    else if (screens == 0)
        glyph_pages_lay_out(plan);
    for (size_t i = 0; i < screens && options->text_rows == 0 && !plan_failed(plan); i++)
        layout_add_screen(plan, i);
    for_each_page(plan, fields_measure_rooms);
    /* A choice that no screen has yet is still checked and translated. */
    for (size_t i = 0; i < plan->field_count && options->text_rows == 0 && !plan_failed(plan); i++)
        if (plan->fields[i].field.kind == CGRAM_FIELD_CHOICE)
            field_prepare(plan, i);
    for_each_page(plan, fields_prepare_page);
    for_each_page(plan, budget_enforce);
    for_each_page(plan, budget_list_needs);
    if (!plan_failed(plan))
        slots_assign(plan);
    for_each_page(plan, page_fill_frame);
}

struct cgram_plan *plan_make(struct cgram_plan settings, const struct cgram_plan_options *options,
                             unsigned columns, struct cgram_report *report)
{
    const struct cgram_document *document = settings.document;
    struct cgram_plan *plan = malloc(sizeof *plan);

    settings.fonts = calloc(1, sizeof *settings.fonts);
    if (!plan || !settings.fonts) {
        free(settings.fonts);
        free(plan);
        cgram_out_of_memory(report);
        return NULL;
    }
    *plan = settings;
    plan->geometry = columns ? (struct cgram_geometry){CGRAM_MAX_COLUMNS, 1, false}
                             : cgram_document_panel(document)->geometry;
    plan->cell = cgram_document_cell(document);
    plan->approximate = options->approximate;
    plan->capitals = cgram_document_language(document, plan->language).capitals;
    start_plan(plan, cgram_document_rom(document));
    if (!plan_failed(plan))
        run_stages(plan, options, columns ? columns : plan->geometry.columns);
    if (!plan_failed(plan))
        return plan;
    cgram_plan_free(plan);
    cgram_out_of_memory(report);
    return NULL;
}

struct cgram_plan *cgram_plan_in_language(const struct cgram_document *document,
                                          const struct cgram_plan_options *options, size_t language,
                                          unsigned flags, struct cgram_report *report)
{
    struct cgram_plan settings = {
        .document = document,
        .language = language < cgram_document_language_count(document) ? language : 0,
        .lenient = flags & CGRAM_PLAN_LENIENT};

    return plan_make(settings, options ? options : &(struct cgram_plan_options){0}, 0, report);
}

struct cgram_plan *cgram_plan_new(const struct cgram_document *document,
                                  const struct cgram_plan_options *options,
                                  struct cgram_report *report)
{
    return cgram_plan_in_language(document, options, 0, 0, report);
}

void cgram_plan_free(struct cgram_plan *plan)
{
    if (!plan)
        return;
    trials_release(plan);
    for (size_t i = 0; i < plan->page_count; i++)
        page_free(plan->pages[i]);
    fields_release(plan);
    messages_release(plan);
    drawings_release(&plan->drawings);
    problems_release(&plan->problems);
    if (!plan->is_trial) {
        catalog_free(plan->catalog);
        builtin_fonts_release(plan->fonts);
        free(plan->fonts);
    }
    free(plan->pages);
    free(plan->characters);
    free(plan);
}
