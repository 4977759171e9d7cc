#include "firmware.h"

#include "embedding.h"
#include "exporters/source/template.h"
#include "table_writer.h"

#include <string.h>

struct firmware {
    struct cgram_source *source;
    struct cgram_firmware_options options;
    size_t languages[CGRAM_MAX_LANGUAGES];
    struct cgram_plan *plans[CGRAM_MAX_LANGUAGES]; /* those that were made here */
    const struct cgram_page *first_pages[CGRAM_MAX_LANGUAGES];
    struct alphabet alphabet;
    struct table_request request;
};

struct runtime_file {
    const char *name;
    bool is_used;
};

/* The warnings about the document itself were given with the first language. */
static void pass_on_news(void *context, const struct cgram_message *message)
{
    const struct cgram_source *source = context;
    const char *file = message->place.file;

    if (message->severity == CGRAM_ERROR)
        cgram_error(source->report, message->place, "%s", message->text);
    else if (message->severity == CGRAM_NOTE)
        cgram_note(source->report, message->place, "%s", message->text);
    else if (!file || strcmp(file, cgram_document_name(source->document)) != 0)
        cgram_warning(source->report, message->place, "%s", message->text);
}

static bool plan_language(struct firmware *firmware, size_t index)
{
    const struct cgram_source *source = firmware->source;
    const struct cgram_export *job = source->job;
    struct cgram_plan *plan = cgram_plan_in_language(source->document, job->options,
                                                     firmware->languages[index], 0, source->report);
    struct cgram_report news = {pass_on_news, firmware->source, 0};

    firmware->plans[index] = plan;
    if (!plan)
        return false;
    if (job->screen)
        firmware->first_pages[index] = cgram_plan_choose(plan, job->screen, &news);
    else if (cgram_plan_check(plan, &news))
        firmware->first_pages[index] = cgram_plan_page(plan, 0);
    return firmware->first_pages[index] != NULL;
}

static bool plan_languages(struct firmware *firmware)
{
    const struct cgram_source *source = firmware->source;
    bool good = true;

    firmware->request.language_count = source->job->view ? source->language_count : 1;
    firmware->first_pages[0] = cgram_source_page(source, 0);
    for (size_t i = 0; i < firmware->request.language_count; i++)
        firmware->languages[i] = cgram_source_language(source, i);
    for (size_t i = 1; i < firmware->request.language_count; i++)
        good = plan_language(firmware, i) && good;
    return good;
}

/* NULL if no screen has one. */
static const struct cgram_placement *first_text_field(const struct cgram_source *source)
{
    const struct cgram_placement *placement;

    for (size_t page = 0; page < source->page_count; page++)
        for (size_t i = 0; (placement = cgram_page_placement(cgram_source_page(source, page), i));
             i++)
            if (placement->field.kind == CGRAM_FIELD_TEXT)
                return placement;
    return NULL;
}

static bool choose_alphabet(struct firmware *firmware)
{
    const struct cgram_source *source = firmware->source;
    const struct cgram_placement *text = first_text_field(source);
    bool has_line = cgram_document_alphabet(source->document) != NULL;

    if (!source->job->view || !(text || has_line))
        return true;
    if (!has_line)
        cgram_warning(source->report,
                      cgram_document_item_place(source->document, CGRAM_FIELD, text->index),
                      "the file has no alphabet, so the firmware's text fields show only ASCII, "
                      "and ? for the letters that a preview has; add a line such as `alphabet cs "
                      "pl \"€\"`, or `alphabet ascii`");
    firmware->request.alphabet = &firmware->alphabet;
    return tables_read_alphabet(source->document, &firmware->alphabet, source->report);
}

static void embed_files(const struct configuration *configuration, const struct runtime_file *files,
                        size_t count, struct cgram_buffer *out)
{
    for (size_t i = 0; i < count; i++)
        if (files[i].is_used)
            embed_runtime_file(configuration, files[i].name, out);
}

static void embed_interface(const struct configuration *configuration, struct cgram_buffer *out)
{
    const struct features *has = &configuration->has;
    const struct runtime_file files[] = {{"glass.h", has->view},
                                         {"view.h", has->view},
                                         {"console.h", has->letters},
                                         {"player.h", has->player}};

    embed_files(configuration, files, sizeof files / sizeof *files, out);
}

/* Each function is defined before it is called. */
static void embed_code(const struct configuration *configuration, struct cgram_buffer *out)
{
    const struct features *has = &configuration->has;
    bool numbers = has->numbers || has->big_numbers, boxes = has->texts || has->scrolling_choices;
    const struct runtime_file files[] = {
        {"fill.c", has->view || has->fields},
        {"panel.c", true},
        {"clock.c", has->animations || has->scrolling},
        {"animation.c", has->animations},
        {"align.c", numbers || boxes},
        {"number.c", numbers},
        {"bar.c", has->bars},
        {"value.c", has->fields},
        {"letters.c", has->letters},
        {"fixed_text.c", has->fixed_text},
        {"box.c", boxes},
        {"glass.c", has->view},
        {"slots.c", has->view},
        {"screen.c", has->view},
        {"view.c", has->view},
        {"limit.c", has->view},
        {"console.c", has->letters},
        {"player.c", has->player},
    };

    embed_files(configuration, files, sizeof files / sizeof *files, out);
}

/* The parts of the runtime's text, in its own names. */
struct parts {
    struct cgram_buffer figures, interface, types, tables, code;
};

static bool make_parts(const struct firmware *firmware, const struct configuration *configuration,
                       struct parts *parts)
{
    struct cgram_buffer all = {0};

    embed_interface(configuration, &parts->interface);
    embed_runtime_file(configuration, "flash.h", &parts->types);
    embed_runtime_file(configuration, "tables.h", &parts->types);
    embed_code(configuration, &parts->code);
    tables_write(firmware->source, configuration, firmware->languages,
                 cgram_buffer_text(&parts->code), &parts->tables);
    /* The Arduino adapter asks about the cursor, and the text tables have their own type. */
    cgram_buffer_printf(&all, "rt_has_cursor %s %s %s %s",
                        configuration->has.fixed_text ? "rt_offset" : "",
                        cgram_buffer_text(&parts->interface), cgram_buffer_text(&parts->types),
                        cgram_buffer_text(&parts->code));
    configuration_write(configuration, cgram_buffer_text(&all), &parts->figures);

    bool failed = all.failed || parts->figures.failed || parts->interface.failed ||
                  parts->types.failed || parts->tables.failed || parts->code.failed;
    cgram_buffer_release(&all);
    return !failed || cgram_out_of_memory(firmware->source->report);
}

static void write_arduino_glue(const struct firmware *firmware, const struct features *has)
{
    if (has->view || (has->player && firmware->options.player_attach))
        cgram_template_write(firmware->source, "arduino-attach");
    if (has->view)
        cgram_template_write(firmware->source, "arduino-view");
    if (has->letters)
        cgram_template_write(firmware->source, "arduino-print");
}

static void write_parts(const struct firmware *firmware, const struct features *has,
                        const struct parts *parts)
{
    const struct cgram_source *source = firmware->source;
    enum cgram_part part = source->job->part;

    if (part != CGRAM_PART_SOURCE) {
        cgram_template_write(source, part == CGRAM_PART_WHOLE ? "runtime-whole" : "runtime-split");
        embed_with_prefix(source, cgram_buffer_text(&parts->figures));
        embed_with_prefix(source, cgram_buffer_text(&parts->interface));
    }
    if (part == CGRAM_PART_HEADER) {
        cgram_buffer_puts(source->out, "#ifdef __cplusplus\n}\n#endif\n");
    } else {
        embed_with_prefix(source, cgram_buffer_text(&parts->types));
        embed_with_prefix(source, cgram_buffer_text(&parts->tables));
        embed_with_prefix(source, cgram_buffer_text(&parts->code));
    }
    if (part != CGRAM_PART_SOURCE)
        write_arduino_glue(firmware, has);
}

static bool write_runtime(const struct firmware *firmware)
{
    struct tables *tables = tables_new(&firmware->request, firmware->source->report);
    struct parts parts = {0};
    bool done = tables != NULL;

    if (done) {
        struct configuration configuration = configuration_of(tables, &firmware->request);

        done = make_parts(firmware, &configuration, &parts);
        if (done)
            write_parts(firmware, &configuration.has, &parts);
    }
    cgram_buffer_release(&parts.figures);
    cgram_buffer_release(&parts.interface);
    cgram_buffer_release(&parts.types);
    cgram_buffer_release(&parts.tables);
    cgram_buffer_release(&parts.code);
    tables_free(tables);
    return done;
}

bool cgram_firmware_write(struct cgram_source *source, struct cgram_firmware_options options)
{
    struct firmware firmware = {.source = source, .options = options};

    if (options.player && source->controllers > 1)
        return cgram_error(source->report, cgram_source_place(source),
                           "the player's callbacks reach one controller, and this panel has two; "
                           "use --view, or describe each half as a 40x2");
    firmware.request = (struct table_request){.first_pages = firmware.first_pages,
                                              .page_count = source->page_count,
                                              .for_view = source->job->view,
                                              .for_player = options.player};

    bool done = plan_languages(&firmware) && choose_alphabet(&firmware) && write_runtime(&firmware);
    for (size_t i = 0; i < CGRAM_MAX_LANGUAGES; i++)
        cgram_plan_free(firmware.plans[i]);
    alphabet_release(&firmware.alphabet);
    return done;
}
