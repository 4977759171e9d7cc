#include "generate.h"

#include <stdlib.h>

#include "item_names.h"

static bool check_panel(const struct cgram_generator *generator, const char *format)
{
    const struct cgram_format_rules *rules = generator->rules;

    if (generator->cell == CGRAM_CELL_5X11 && rules->no_5x11)
        return cgram_error(generator->report, cgram_generator_file(generator),
                           "the format \"%s\" cannot hold 5x11 cells: %s; use --cell 5x8", format,
                           rules->no_5x11);
    if (generator->controllers > 1 && rules->no_second_controller)
        return cgram_error(generator->report, cgram_generator_file(generator),
                           "the format \"%s\" cannot hold a panel with two controllers: %s; "
                           "describe each half as a 40x2",
                           format, rules->no_second_controller);
    return true;
}

static bool choose_pages(struct cgram_generator *generator, const char *format)
{
    const struct cgram_plan *plan = generator->job->plan;
    enum cgram_holding holds = generator->rules->holds;
    bool has_screens = cgram_plan_has_screens(plan);
    size_t count = cgram_plan_page_count(plan);

    if (holds == CGRAM_HOLDS_ONE_PAGE && !generator->job->screen && !has_screens && count > 1)
        return cgram_error(generator->report, cgram_generator_file(generator),
                           "the format \"%s\" holds one display's %u slots, and these glyphs fill "
                           "%zu pages; choose one with --screen 1 to --screen %zu",
                           format, generator->slots, count, count);
    if (holds == CGRAM_HOLDS_ONE_PAGE || generator->job->screen) {
        generator->only_page = cgram_plan_choose(plan, generator->job->screen, generator->report);
        generator->page_count = 1;
        return generator->only_page;
    }
    if (!cgram_plan_check(plan, generator->report))
        return false;
    if (!has_screens && holds == CGRAM_HOLDS_SCREENS && !generator->job->player &&
        !generator->job->view)
        return true;

    /* A sprite that is too big for the display is an error only if the output holds its page. */
    for (size_t i = 0; !has_screens && i < count; i++)
        if (!cgram_page_check(cgram_plan_page(plan, i), NULL))
            return cgram_page_check(cgram_plan_page(plan, i), generator->report);
    generator->page_count = count;
    return true;
}

/* Without the runtime, rows are sent by a library or from a string. Both assume an HD44780. */
static void warn_of_other_controller(const struct cgram_generator *generator)
{
    const struct cgram_panel *panel = cgram_document_panel(generator->document);
    unsigned last = panel->geometry.rows - 1U;

    if (generator->page_count == 0 || generator->job->view || generator->job->player ||
        !generator->rules->comment_start)
        return;
    if (cgram_panel_address(panel, 0, last) != cgram_geometry_address(panel->geometry, 0, last))
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "the rows of panel %s start 0x20 apart, where a library for the HD44780 does "
                      "not look for them; --view sends the right addresses",
                      panel->name);
    else if (!cgram_panel_repeats_slots(panel) && generator->rules->naming == CGRAM_NAMES_PREFIXED)
        cgram_warning(generator->report, cgram_generator_file(generator),
                      "on panel %s, code 8 may not show slot 0; send 0 where a row's string has "
                      "\\010, or use --view",
                      panel->name);
}

static bool apply_state(struct cgram_generator *generator, const char *format)
{
    if (!generator->job->state)
        return true;
    if (generator->page_count != 1)
        return cgram_error(generator->report, cgram_generator_file(generator),
                           "values, a row and a time are for one screen, and the format \"%s\" "
                           "holds them all; choose one with --screen",
                           format);
    cgram_view_frame(generator->job->state, generator->job->at_ms, &generator->state_frame);
    return true;
}

static bool list_pictures(struct cgram_generator *generator)
{
    const struct cgram_glyph *glyph;
    size_t total = 0;

    for (size_t i = 0; (glyph = cgram_document_glyph(generator->document, i)); i++)
        total += cgram_picture_count(glyph);
    generator->pictures = calloc(total + 1, sizeof *generator->pictures);
    if (!generator->pictures)
        return cgram_out_of_memory(generator->report);

    for (size_t i = 0; (glyph = cgram_document_glyph(generator->document, i)); i++) {
        unsigned columns = cgram_glyph_columns(glyph), rows = cgram_glyph_rows(glyph);
        for (unsigned n = 0; n < cgram_picture_count(glyph); n++) {
            struct cgram_picture *picture = &generator->pictures[generator->picture_count++];
            picture->glyph = glyph;
            picture->frame = n / columns / rows;
            picture->column = n % columns;
            picture->row = n / columns % rows;
            picture->bitmap =
                cgram_glyph_bitmap(glyph, picture->frame, picture->column, picture->row);
        }
    }
    return true;
}

bool cgram_generate(const struct cgram_format *format, const struct cgram_export *job,
                    struct cgram_buffer *out, struct cgram_report *report)
{
    const struct cgram_document *document = cgram_plan_document(job->plan);
    struct cgram_geometry geometry = cgram_document_panel(document)->geometry;
    enum cgram_cell cell = cgram_document_cell(document);
    struct cgram_generator generator = {
        .job = job,
        .rules = format->rules,
        .out = out,
        .report = report,
        .document = document,
        .geometry = geometry,
        .cell = cell,
        .height = cgram_cell_height(cell),
        .slots = cgram_cell_slots(cell),
        .controllers = cgram_geometry_controllers(geometry),
        .lines = panel_line_count(geometry),
        .line_length = panel_line_length(geometry),
    };

    if (job->view)
        generator.language_count =
            job->language_count > 0 ? job->language_count : cgram_document_language_count(document);

    bool done = check_panel(&generator, format->name) && choose_pages(&generator, format->name) &&
                apply_state(&generator, format->name) && list_pictures(&generator) &&
                cgram_name_items(&generator) && format->rules->write(&generator);
    if (done)
        warn_of_other_controller(&generator);
    free(generator.pictures);
    cgram_identifiers_release(&generator.identifiers);
    cgram_buffer_release(&generator.prefix);
    return done;
}
