#include "firmware.h"

#include "embedding.h"
#include "exporters/source/template.h"
#include "table_writer.h"

#include <string.h>

struct firmware {
    struct cgram_generator *generator;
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

/* Drops the warnings about the .cgram file, since the first language has given them already. */
static void forward_new_message(void *context, const struct cgram_message *message)
{
    const struct cgram_generator *generator = context;
    const char *file = message->place.file;

    if (message->severity == CGRAM_ERROR)
        cgram_error(generator->report, message->place, "%s", message->text);
    else if (message->severity == CGRAM_NOTE)
        cgram_note(generator->report, message->place, "%s", message->text);
    else if (!file || strcmp(file, cgram_document_name(generator->document)) != 0)
        cgram_warning(generator->report, message->place, "%s", message->text);
}

static bool plan_language(struct firmware *firmware, size_t index)
{
    const struct cgram_generator *generator = firmware->generator;
    const struct cgram_export *job = generator->job;
    struct cgram_plan *plan = cgram_plan_in_language(
        generator->document, job->options, firmware->languages[index], 0, generator->report);
    struct cgram_report new_messages = {forward_new_message, firmware->generator, 0};

    firmware->plans[index] = plan;
    if (!plan)
        return false;
    if (job->screen)
        firmware->first_pages[index] = cgram_plan_choose(plan, job->screen, &new_messages);
    else if (cgram_plan_check(plan, &new_messages))
        firmware->first_pages[index] = cgram_plan_page(plan, 0);
    return firmware->first_pages[index] != NULL;
}

static bool plan_languages(struct firmware *firmware)
{
    const struct cgram_generator *generator = firmware->generator;
    bool good = true;

    firmware->request.language_count = generator->job->view ? generator->language_count : 1;
    firmware->first_pages[0] = cgram_generator_page(generator, 0);
    for (size_t i = 0; i < firmware->request.language_count; i++)
        firmware->languages[i] = cgram_generator_language(generator, i);
    for (size_t i = 1; i < firmware->request.language_count; i++)
        good = plan_language(firmware, i) && good;
    return good;
}

/* NULL if no screen has one. */
static const struct cgram_placement *first_text_field(const struct cgram_generator *generator)
{
    const struct cgram_placement *placement;

    for (size_t page = 0; page < generator->page_count; page++)
        for (size_t i = 0;
             (placement = cgram_page_placement(cgram_generator_page(generator, page), i)); i++)
            if (placement->field.kind == CGRAM_FIELD_TEXT)
                return placement;
    return NULL;
}

static bool choose_alphabet(struct firmware *firmware)
{
    const struct cgram_generator *generator = firmware->generator;
    const struct cgram_placement *text = first_text_field(generator);
    bool has_alphabet = cgram_document_alphabet(generator->document) != NULL;

    if (!generator->job->view || !(text || has_alphabet))
        return true;
    if (!has_alphabet)
        cgram_warning(generator->report,
                      cgram_document_item_place(generator->document, CGRAM_FIELD, text->index),
                      "the file has no alphabet, so the firmware's text fields show only ASCII, "
                      "and ? for the letters that a preview has; add a line such as `alphabet cs "
                      "pl \"€\"`, or `alphabet ascii`");
    firmware->request.alphabet = &firmware->alphabet;
    return tables_read_alphabet(generator->document, &firmware->alphabet, generator->report);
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

/* The runtime's text, before the user's prefix is put into its names. */
struct parts {
    struct cgram_buffer definitions, interface, types, tables, code;
};

static bool make_parts(const struct firmware *firmware, const struct configuration *configuration,
                       struct parts *parts)
{
    struct cgram_buffer all = {0};

    embed_interface(configuration, &parts->interface);
    embed_runtime_file(configuration, "flash.h", &parts->types);
    embed_runtime_file(configuration, "tables.h", &parts->types);
    embed_code(configuration, &parts->code);
    write_tables_as_c(firmware->generator, configuration, firmware->languages,
                      cgram_buffer_text(&parts->code), &parts->tables);
    /* Only names that occur in `all` are defined. Two more are needed: arduino-attach.in uses
     * rt_has_cursor, and the tables of text use rt_offset. */
    cgram_buffer_printf(&all, "rt_has_cursor %s %s %s %s",
                        configuration->has.fixed_text ? "rt_offset" : "",
                        cgram_buffer_text(&parts->interface), cgram_buffer_text(&parts->types),
                        cgram_buffer_text(&parts->code));
    configuration_write(configuration, cgram_buffer_text(&all), &parts->definitions);

    bool failed = all.failed || parts->definitions.failed || parts->interface.failed ||
                  parts->types.failed || parts->tables.failed || parts->code.failed;
    cgram_buffer_release(&all);
    return !failed || cgram_out_of_memory(firmware->generator->report);
}

static void write_arduino_glue(const struct firmware *firmware, const struct features *has)
{
    if (has->view || (has->player && firmware->options.player_attach))
        cgram_template_write(firmware->generator, "arduino-attach");
    if (has->view)
        cgram_template_write(firmware->generator, "arduino-view");
    if (has->letters)
        cgram_template_write(firmware->generator, "arduino-print");
}

static void write_parts(const struct firmware *firmware, const struct features *has,
                        const struct parts *parts)
{
    const struct cgram_generator *generator = firmware->generator;
    enum cgram_part part = generator->job->part;

    if (part != CGRAM_PART_SOURCE) {
        cgram_template_write(generator,
                             part == CGRAM_PART_WHOLE ? "runtime-whole" : "runtime-split");
        embed_with_prefix(generator, cgram_buffer_text(&parts->definitions));
        embed_with_prefix(generator, cgram_buffer_text(&parts->interface));
    }
    if (part == CGRAM_PART_HEADER) {
        cgram_buffer_puts(generator->out, "#ifdef __cplusplus\n}\n#endif\n");
    } else {
        embed_with_prefix(generator, cgram_buffer_text(&parts->types));
        embed_with_prefix(generator, cgram_buffer_text(&parts->tables));
        embed_with_prefix(generator, cgram_buffer_text(&parts->code));
    }
    if (part != CGRAM_PART_SOURCE)
        write_arduino_glue(firmware, has);
}

static bool write_runtime(const struct firmware *firmware)
{
    struct tables *tables = tables_new(&firmware->request, firmware->generator->report);
    struct parts parts = {0};
    bool done = tables != NULL;

    if (done) {
        struct configuration configuration = configuration_of(tables, &firmware->request);

        done = make_parts(firmware, &configuration, &parts);
        if (done)
            write_parts(firmware, &configuration.has, &parts);
    }
    cgram_buffer_release(&parts.definitions);
    cgram_buffer_release(&parts.interface);
    cgram_buffer_release(&parts.types);
    cgram_buffer_release(&parts.tables);
    cgram_buffer_release(&parts.code);
    tables_free(tables);
    return done;
}

bool cgram_firmware_write(struct cgram_generator *generator, struct cgram_firmware_options options)
{
    struct firmware firmware = {.generator = generator, .options = options};

    if (options.player && generator->controllers > 1)
        return cgram_error(generator->report, cgram_generator_file(generator),
                           "the player's callbacks reach one controller, and this panel has two; "
                           "use --view, or describe each half as a 40x2");
    firmware.request = (struct table_request){.first_pages = firmware.first_pages,
                                              .page_count = generator->page_count,
                                              .for_view = generator->job->view,
                                              .for_player = options.player};

    bool done = plan_languages(&firmware) && choose_alphabet(&firmware) && write_runtime(&firmware);
    for (size_t i = 0; i < CGRAM_MAX_LANGUAGES; i++)
        cgram_plan_free(firmware.plans[i]);
    alphabet_release(&firmware.alphabet);
    return done;
}
