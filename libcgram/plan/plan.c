/* Runs the planner's stages over a document, and hands out its pages. */
#include "base/path.h"
#include "document/source.h"
#include "planner.h"

#include <cgram/file.h>
#include <stdlib.h>
#include <string.h>

/* For cgram_encode(), whose text is bound to no panel. */
enum {
    ENCODE_COLUMNS = 1024
};

bool plan_failed(const struct cgram_plan *plan)
{
    return plan->library->out_of_memory;
}

void *plan_allocated(struct cgram_plan *plan, void *pointer)
{
    if (!pointer)
        plan->library->out_of_memory = true;
    return pointer;
}

bool plan_grow(struct cgram_plan *plan, void *array, size_t count, size_t *capacity, size_t size)
{
    void *items;

    memcpy(&items, array, sizeof items);
    items = plan_allocated(plan, cgram_array_grow(items, count, capacity, size));
    if (items)
        memcpy(array, &items, sizeof items);
    return items != NULL;
}

struct spelling spell_code(const struct cgram_plan *plan, int code)
{
    return unicode_spell(cgram_rom_character(plan->charset.rom, (uint8_t)code, 0));
}

struct cgram_page *plan_add_page(struct cgram_plan *plan, const char *name, size_t screen,
                                 unsigned columns, unsigned rows)
{
    struct cgram_page *page = NULL;

    if (plan_grow(plan, &plan->pages, plan->page_count, &plan->page_capacity,
                  sizeof(struct cgram_page *)))
        page = plan_allocated(plan, calloc(1, sizeof *page));
    if (!page)
        return NULL;
    page->plan = plan;
    page->index = plan->page_count;
    page->screen = screen;
    page->first_message = page->end_of_messages = plan->message_count;
    plan->pages[plan->page_count++] = page;
    problems_start(&page->problems, plan, CGRAM_SCREEN, screen);
    page->problems.lenient = plan->lenient;
    cgram_frame_init(&page->frame, plan->geometry, plan->cell);
    page->name = plan_allocated(plan, strdup(name));
    page->rows = plan_allocated(plan, calloc(rows, sizeof *page->rows));
    grid_init(plan, &page->grid, columns, rows);
    return plan_failed(plan) ? NULL : page;
}

static void add_cursor(struct cgram_page *page, struct cgram_cursor cursor)
{
    struct cgram_geometry geometry = page->plan->geometry;

    if (cursor.column < geometry.columns && cursor.row < geometry.rows)
        page->frame.cursor = cursor;
    else
        cgram_error(problems_about(&page->problems, CGRAM_PROBLEM_CURSOR_OUTSIDE), page->place,
                    "the cursor at %d,%d is outside the panel's %dx%d cells; move it",
                    cursor.column + 1, cursor.row + 1, geometry.columns, geometry.rows);
}

struct cgram_page *plan_add_screen(struct cgram_plan *plan, size_t index)
{
    const struct cgram_screen *screen = cgram_document_screen(plan->document, index);
    const char *marker = cgram_screen_marker(screen);
    unsigned rows = cgram_screen_row_count(screen), list_rows = marker ? rows : 0;
    struct cgram_page *page =
        plan_add_page(plan, cgram_screen_name(screen), index, plan->geometry.columns,
                      larger(list_rows, plan->geometry.rows));

    if (!page)
        return NULL;
    page->place = cgram_document_item_place(plan->document, CGRAM_SCREEN, index);
    page->is_list = marker != NULL;
    page->list_rows = list_rows;
    if (marker)
        layout_add_marker(page, marker, document_marker_place(plan->document, screen));
    for (unsigned row = 0; row < rows; row++)
        layout_add_row(page, row, cgram_screen_row(screen, row),
                       document_row_place(plan->document, screen, row));
    add_cursor(page, cgram_screen_cursor(screen));
    return plan_failed(plan) ? NULL : page;
}

static void add_text(struct cgram_plan *plan, const struct cgram_plan_options *options,
                     unsigned columns)
{
    struct cgram_page *page =
        plan_add_page(plan, TEXT_PAGE_NAME, CGRAM_NO_ITEM, columns, plan->geometry.rows);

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

/* The settings must be in place. */
static void start_plan(struct cgram_plan *plan, const struct cgram_rom *rom)
{
    plan->charset = (struct charset){rom, plan->cell, plan->library};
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
                                .library = like->library,
                                .is_trial = true};
    start_plan(plan, rom);
    return plan;
}

void plan_prepare_fields(struct cgram_page *page)
{
    for (size_t i = 0; i < page->placement_count && !plan_failed(page->plan); i++)
        field_prepare(page->plan, page->placements[i].index);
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
        plan_add_screen(plan, i);
    for_each_page(plan, fields_measure_rooms);
    /* A choice that no screen has yet is still checked and translated. */
    for (size_t i = 0; i < plan->field_count && options->text_rows == 0 && !plan_failed(plan); i++)
        if (plan->fields[i].field.kind == CGRAM_FIELD_CHOICE)
            field_prepare(plan, i);
    for_each_page(plan, plan_prepare_fields);
    for_each_page(plan, budget_enforce);
    for_each_page(plan, budget_list_needs);
    if (!plan_failed(plan))
        slots_give_out(plan);
    for_each_page(plan, page_fill_frame);
}

/* Takes over the settings. Text with columns of its own is one row, on whatever panel. */
static struct cgram_plan *make_plan(struct cgram_plan settings,
                                    const struct cgram_plan_options *options, unsigned columns,
                                    struct cgram_report *report)
{
    const struct cgram_document *document = settings.document;
    struct cgram_plan *plan = malloc(sizeof *plan);

    settings.library = calloc(1, sizeof *settings.library);
    if (!plan || !settings.library) {
        free(settings.library);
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

    return make_plan(settings, options ? options : &(struct cgram_plan_options){0}, 0, report);
}

struct cgram_plan *cgram_plan_new(const struct cgram_document *document,
                                  const struct cgram_plan_options *options,
                                  struct cgram_report *report)
{
    return cgram_plan_in_language(document, options, 0, 0, report);
}

bool cgram_encode(const struct cgram_document *document, const char *text, bool approximate,
                  struct cgram_buffer *codes, struct cgram_bank *bank, struct cgram_report *report)
{
    struct cgram_plan_options options = {approximate, &text, 1};
    struct cgram_plan *plan =
        make_plan((struct cgram_plan){.document = document}, &options, ENCODE_COLUMNS, report);
    const struct cgram_page *page = plan ? cgram_plan_choose(plan, NULL, report) : NULL;

    if (page) {
        for (unsigned column = 0; column < page->grid.columns; column++)
            if (page->grid.cells[column].origin.size > 0)
                cgram_buffer_append(codes, &page->grid.cells[column].code, 1);
        *bank = page->frame.banks[0];
    }

    bool done = page && (!codes->failed || cgram_out_of_memory(report));
    cgram_plan_free(plan);
    return done;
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
        library_release(plan->library);
        free(plan->library);
    }
    free(plan->pages);
    free(plan->characters);
    free(plan);
}

const struct cgram_document *cgram_plan_document(const struct cgram_plan *plan)
{
    return plan->document;
}

size_t cgram_plan_language(const struct cgram_plan *plan)
{
    return plan->language;
}

bool cgram_plan_has_screens(const struct cgram_plan *plan)
{
    return plan->has_screens;
}

size_t cgram_plan_page_count(const struct cgram_plan *plan)
{
    return plan->page_count;
}

const struct cgram_page *cgram_plan_page(const struct cgram_plan *plan, size_t index)
{
    return index < plan->page_count ? plan->pages[index] : NULL;
}
