#include "source.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "own_names.h"

struct cgram_place cgram_source_place(const struct cgram_source *source)
{
    return (struct cgram_place){cgram_document_name(source->document), 0, 0};
}

const struct cgram_page *cgram_source_page(const struct cgram_source *source, size_t index)
{
    return source->only_page ? source->only_page : cgram_plan_page(source->job->plan, index);
}

const struct cgram_frame *cgram_source_frame(const struct cgram_source *source,
                                             const struct cgram_page *page)
{
    return source->job->state ? &source->state_frame : cgram_page_frame(page);
}

const struct cgram_slot_use *cgram_source_slot_use(const struct cgram_source *source,
                                                   const struct cgram_page *page, unsigned slot)
{
    unsigned controller = slot / source->slots;

    return source->job->state
               ? cgram_view_slot(source->job->state, controller, slot % source->slots)
               : cgram_page_slot(page, controller, slot % source->slots);
}

size_t cgram_source_language(const struct cgram_source *source, size_t index)
{
    return source->job->language_count > 0 ? source->job->languages[index] : index;
}

const uint8_t *cgram_source_line(const struct cgram_source *source, const struct cgram_frame *frame,
                                 unsigned line)
{
    return source->geometry.split ? &frame->codes[0][line * source->line_length]
                                  : frame->codes[line];
}

struct cgram_line_place cgram_source_cursor(const struct cgram_source *source,
                                            const struct cgram_frame *frame)
{
    struct cgram_cursor cursor = frame->cursor;

    if (!cursor.underline && !cursor.blink)
        return (struct cgram_line_place){0, 0};
    return (struct cgram_line_place){cursor.row + cursor.column / source->line_length,
                                     cursor.column % source->line_length};
}

const struct cgram_bitmap *cgram_source_slot(const struct cgram_source *source,
                                             const struct cgram_frame *frame, unsigned slot)
{
    const struct cgram_bank *bank = &frame->banks[slot / source->slots];

    return bank->loaded[slot % source->slots] ? &bank->slots[slot % source->slots] : NULL;
}

void cgram_bank_image(const struct cgram_bank *bank, enum cgram_cell cell,
                      uint8_t image[CGRAM_IMAGE_BYTES])
{
    memset(image, 0, CGRAM_IMAGE_BYTES);
    for (unsigned slot = 0; slot < cgram_cell_slots(cell); slot++)
        if (bank->loaded[slot])
            cgram_image_store(image, cell, slot, &bank->slots[slot]);
}

const char *cgram_source_name(const struct cgram_source *source, size_t name)
{
    return cgram_names_get(&source->names, name);
}

const char *cgram_source_screen_name(const struct cgram_source *source, size_t page,
                                     enum cgram_screen_name which)
{
    return cgram_source_name(source,
                             source->first_screen_name + page * CGRAM_SCREEN_NAME_COUNT + which);
}

size_t cgram_glyph_pictures(const struct cgram_glyph *glyph)
{
    return (size_t)cgram_glyph_frames(glyph) * cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph);
}

bool cgram_picture_starts_list(const struct cgram_picture *picture)
{
    return !picture->frame && !picture->column && !picture->row &&
           cgram_glyph_pictures(picture->glyph) > 1;
}

static bool check_target(const struct cgram_source *source, const char *format)
{
    const struct cgram_language *language = source->language;

    if (source->cell == CGRAM_CELL_5X11 && language->no_5x11)
        return cgram_error(source->report, cgram_source_place(source),
                           "the format \"%s\" cannot hold 5x11 cells: %s; use --cell 5x8", format,
                           language->no_5x11);
    if (source->controllers > 1 && language->no_second_controller)
        return cgram_error(source->report, cgram_source_place(source),
                           "the format \"%s\" cannot hold a panel with two controllers: %s; "
                           "describe each half as a 40x2",
                           format, language->no_second_controller);
    return true;
}

static bool choose_pages(struct cgram_source *source, const char *format)
{
    const struct cgram_plan *plan = source->job->plan;
    enum cgram_holding holds = source->language->holds;
    bool has_screens = cgram_plan_has_screens(plan);
    size_t count = cgram_plan_page_count(plan);

    if (holds == CGRAM_HOLDS_ONE_PAGE && !source->job->screen && !has_screens && count > 1)
        return cgram_error(source->report, cgram_source_place(source),
                           "the format \"%s\" holds one display's %u slots, and these glyphs fill "
                           "%zu pages; choose one with --screen 1 to --screen %zu",
                           format, source->slots, count, count);
    if (holds == CGRAM_HOLDS_ONE_PAGE || source->job->screen) {
        source->only_page = cgram_plan_choose(plan, source->job->screen, source->report);
        source->page_count = 1;
        return source->only_page;
    }
    if (!cgram_plan_check(plan, source->report))
        return false;
    if (!has_screens && holds == CGRAM_HOLDS_SCREENS && !source->job->player && !source->job->view)
        return true;

    /* A sprite too big for the display is no fault of the file until its page is wanted. */
    for (size_t i = 0; !has_screens && i < count; i++)
        if (!cgram_page_check(cgram_plan_page(plan, i), NULL))
            return cgram_page_check(cgram_plan_page(plan, i), source->report);
    source->page_count = count;
    return true;
}

/* Plain rows reach the display through a library or a string, and both assume an HD44780. */
static void warn_of_controller(const struct cgram_source *source)
{
    const struct cgram_panel *panel = cgram_document_panel(source->document);
    unsigned last = panel->geometry.rows - 1U;

    if (source->page_count == 0 || source->job->view || source->job->player ||
        !source->language->comment_start)
        return;
    if (cgram_panel_address(panel, 0, last) != cgram_geometry_address(panel->geometry, 0, last))
        cgram_warning(source->report, cgram_source_place(source),
                      "the rows of panel %s start 0x20 apart, where a library for the HD44780 does "
                      "not look for them; --view sends the right addresses",
                      panel->name);
    else if (!cgram_panel_repeats_slots(panel) && source->language->naming == CGRAM_NAMES_PREFIXED)
        cgram_warning(source->report, cgram_source_place(source),
                      "on panel %s, code 8 may not show slot 0; send 0 where a row's string has "
                      "\\010, or use --view",
                      panel->name);
}

static bool apply_state(struct cgram_source *source, const char *format)
{
    const struct cgram_language *language = source->language;

    if (!source->job->state)
        return true;
    if (language->holds != CGRAM_HOLDS_ONE_PAGE && !language->names_screens)
        return cgram_refuse_state(format, source->report);
    if (source->page_count != 1)
        return cgram_error(source->report, cgram_source_place(source),
                           "values, a row and a time are for one screen, and the format \"%s\" "
                           "holds them all; choose one with --screen",
                           format);
    cgram_view_frame(source->job->state, source->job->at_ms, &source->state_frame);
    return true;
}

static bool list_pictures(struct cgram_source *source)
{
    const struct cgram_glyph *glyph;
    size_t total = 0;

    for (size_t i = 0; (glyph = cgram_document_glyph(source->document, i)); i++)
        total += cgram_glyph_pictures(glyph);
    source->pictures = calloc(total + 1, sizeof *source->pictures);
    if (!source->pictures)
        return cgram_out_of_memory(source->report);

    for (size_t i = 0; (glyph = cgram_document_glyph(source->document, i)); i++) {
        unsigned columns = cgram_glyph_columns(glyph), rows = cgram_glyph_rows(glyph);
        for (unsigned n = 0; n < cgram_glyph_pictures(glyph); n++) {
            struct cgram_picture *picture = &source->pictures[source->picture_count++];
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

static bool choose_prefix(struct cgram_source *source)
{
    const char *wish = source->job->prefix;
    const char *path = cgram_document_name(source->document);
    struct cgram_buffer stem = {0};

    if (source->language->naming == CGRAM_NAMES_PREFIXED) {
        if (wish && !*wish)
            return cgram_error(source->report, CGRAM_NOWHERE,
                               "the prefix is empty, but this format needs one to keep its names "
                               "apart from the program's; give a word such as \"icons\"");
        /* Standard input and text from the command line have no stem. */
        if (!wish && path && *path != '<' && strcmp(path, "-") != 0)
            cgram_file_stem(path, &stem);
        if (!wish)
            wish = stem.size ? stem.data : "glyphs";
    }
    if (wish && *wish >= '0' && *wish <= '9')
        cgram_buffer_puts(&source->prefix, "lcd_");
    if (wish)
        cgram_identifier_append(&source->prefix, wish);

    bool failed = stem.failed || source->prefix.failed;
    cgram_buffer_release(&stem);
    return !failed || cgram_out_of_memory(source->report);
}

static void name_glyph(struct cgram_source *source, size_t index, struct cgram_picture *pictures)
{
    const struct cgram_glyph *glyph = pictures->glyph;
    struct cgram_wish wish = {"", cgram_glyph_name(glyph), "",
                              cgram_document_item_place(source->document, CGRAM_GLYPH, index)};
    bool animated = cgram_glyph_frames(glyph) > 1;
    bool sprite = cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph) > 1;
    char part[48];

    pictures->name = pictures->list_name = cgram_names_wish(&source->names, wish);
    if (animated) {
        wish.part = "ms"; /* the name after the list's */
        cgram_names_wish(&source->names, wish);
    }
    for (size_t i = 0; (animated || sprite) && i < cgram_glyph_pictures(glyph); i++) {
        int size = animated ? snprintf(part, sizeof part, "f%u", pictures[i].frame + 1) : 0;
        if (sprite)
            snprintf(part + size, sizeof part - (size_t)size, "%sc%ur%u", animated ? "_" : "",
                     pictures[i].column + 1, pictures[i].row + 1);
        wish.part = part;
        pictures[i].name = cgram_names_wish(&source->names, wish);
    }
}

static void name_screens_and_fields(struct cgram_source *source)
{
    static const char *const parts[CGRAM_SCREEN_NAME_COUNT] = {"", "rows", "slots", "loaded"};
    struct cgram_place place = cgram_source_place(source);
    const char *name;

    source->first_screen_name = source->names.count;
    for (size_t i = 0; i < source->page_count; i++) {
        name = cgram_page_name(cgram_source_page(source, i));
        for (size_t part = 0; part < CGRAM_SCREEN_NAME_COUNT; part++)
            cgram_names_wish(&source->names,
                             (struct cgram_wish){"screen", name, parts[part], place});
    }
    source->first_field_name = source->names.count;
    for (size_t i = 0; (name = cgram_document_item_name(source->document, CGRAM_FIELD, i)); i++)
        cgram_names_wish(&source->names, (struct cgram_wish){"field", name, "", place});
    source->first_language_name = source->names.count;
    for (size_t i = 0; i < source->language_count; i++) {
        struct cgram_translation language =
            cgram_document_language(source->document, cgram_source_language(source, i));

        cgram_names_wish_last(&source->names,
                              (struct cgram_wish){"language", language.tag, "", language.place});
    }
}

static bool give_names(struct cgram_source *source)
{
    const struct cgram_language *language = source->language;

    if (language->naming == CGRAM_NAMES_NONE)
        return true;
    if (!choose_prefix(source))
        return false;
    source->names.prefix = cgram_buffer_text(&source->prefix);
    source->names.letter_case = language->letter_case;

    for (const char *word = language->keywords; word && *word; word = strchr(word, ' ') + 1)
        cgram_names_reserve(&source->names, word, strcspn(word, " "));
    if (language->naming == CGRAM_NAMES_PREFIXED)
        cgram_reserve_own_names(&source->names);

    for (size_t i = 0, at = 0; at < source->picture_count; i++) {
        name_glyph(source, i, &source->pictures[at]);
        at += cgram_glyph_pictures(source->pictures[at].glyph);
    }
    if (language->names_screens)
        name_screens_and_fields(source);
    if (!cgram_names_settle(&source->names, source->report))
        return false;
    if (source->job->view)
        cgram_warn_of_taken_view_names(source);
    return true;
}

bool cgram_source_write(const struct cgram_format *format, const struct cgram_export *job,
                        struct cgram_buffer *out, struct cgram_report *report)
{
    const struct cgram_document *document = cgram_plan_document(job->plan);
    struct cgram_geometry geometry = cgram_document_panel(document)->geometry;
    enum cgram_cell cell = cgram_document_cell(document);
    struct cgram_source source = {
        .job = job,
        .language = format->language,
        .out = out,
        .report = report,
        .document = document,
        .geometry = geometry,
        .cell = cell,
        .height = cgram_cell_height(cell),
        .slots = cgram_cell_slots(cell),
        .controllers = cgram_geometry_controllers(geometry),
        .lines = geometry.split ? 2 : geometry.rows,
        .line_length = geometry.split ? geometry.columns / 2U : geometry.columns,
    };

    if (job->view)
        source.language_count =
            job->language_count > 0 ? job->language_count : cgram_document_language_count(document);

    bool done = check_target(&source, format->name) && choose_pages(&source, format->name) &&
                apply_state(&source, format->name) && list_pictures(&source) &&
                give_names(&source) && format->language->write(&source);
    if (done)
        warn_of_controller(&source);
    free(source.pictures);
    cgram_names_release(&source.names);
    cgram_buffer_release(&source.prefix);
    return done;
}
