#include "item_names.h"

#include <stdio.h>
#include <string.h>

#include "fixed_names.h"

static bool choose_prefix(struct cgram_generator *generator)
{
    const char *word = generator->job->prefix;
    const char *path = cgram_document_name(generator->document);
    struct cgram_buffer stem = {0};

    if (generator->rules->naming == CGRAM_NAMES_PREFIXED) {
        if (word && !*word)
            return cgram_error(generator->report, CGRAM_NOWHERE,
                               "the prefix is empty, but this format needs one to keep its names "
                               "apart from the program's; give a word such as \"icons\"");
        /* Standard input and text from the command line have no stem. */
        if (!word && path && *path != '<' && strcmp(path, "-") != 0)
            cgram_file_stem(path, &stem);
        if (!word)
            word = stem.size ? stem.data : "glyphs";
    }
    if (word && *word >= '0' && *word <= '9')
        cgram_buffer_puts(&generator->prefix, "lcd_");
    if (word)
        cgram_identifier_append(&generator->prefix, word);

    bool failed = stem.failed || generator->prefix.failed;
    cgram_buffer_release(&stem);
    return !failed || cgram_out_of_memory(generator->report);
}

static void name_glyph(struct cgram_generator *generator, size_t index,
                       struct cgram_picture *pictures)
{
    const struct cgram_glyph *glyph = pictures->glyph;
    struct cgram_name_request request = {
        "", cgram_glyph_name(glyph), "",
        cgram_document_item_place(generator->document, CGRAM_GLYPH, index)};
    bool animated = cgram_glyph_frames(glyph) > 1;
    bool sprite = cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph) > 1;
    char part[48];

    pictures->name = pictures->list_name =
        cgram_identifiers_request(&generator->identifiers, request);
    if (animated) {
        request.part = "ms";
        pictures->durations_name = cgram_identifiers_request(&generator->identifiers, request);
    }
    for (size_t i = 0; (animated || sprite) && i < cgram_picture_count(glyph); i++) {
        int size = animated ? snprintf(part, sizeof part, "f%u", pictures[i].frame + 1) : 0;
        if (sprite)
            snprintf(part + size, sizeof part - (size_t)size, "%sc%ur%u", animated ? "_" : "",
                     pictures[i].column + 1, pictures[i].row + 1);
        request.part = part;
        pictures[i].name = cgram_identifiers_request(&generator->identifiers, request);
    }
}

static void name_screens_and_fields(struct cgram_generator *generator)
{
    static const char *const parts[CGRAM_SCREEN_NAME_COUNT] = {"", "rows", "slots", "loaded"};
    struct cgram_place place = cgram_generator_file(generator);
    const char *name;

    generator->first_screen_name = generator->identifiers.count;
    for (size_t i = 0; i < generator->page_count; i++) {
        name = cgram_page_name(cgram_generator_page(generator, i));
        for (size_t part = 0; part < CGRAM_SCREEN_NAME_COUNT; part++)
            cgram_identifiers_request(
                &generator->identifiers,
                (struct cgram_name_request){"screen", name, parts[part], place});
    }
    generator->first_field_name = generator->identifiers.count;
    for (size_t i = 0; (name = cgram_document_item_name(generator->document, CGRAM_FIELD, i)); i++)
        cgram_identifiers_request(&generator->identifiers,
                                  (struct cgram_name_request){"field", name, "", place});
    generator->first_language_name = generator->identifiers.count;
    for (size_t i = 0; i < generator->language_count; i++) {
        struct cgram_translation language =
            cgram_document_language(generator->document, cgram_generator_language(generator, i));

        cgram_identifiers_request_last(
            &generator->identifiers,
            (struct cgram_name_request){"language", language.tag, "", language.place});
    }
}

bool cgram_name_items(struct cgram_generator *generator)
{
    const struct cgram_format_rules *rules = generator->rules;

    if (rules->naming == CGRAM_NAMES_NONE)
        return true;
    if (!choose_prefix(generator))
        return false;
    generator->identifiers.prefix = cgram_buffer_text(&generator->prefix);
    generator->identifiers.letter_case = rules->letter_case;

    for (const char *word = rules->keywords; word && *word; word = strchr(word, ' ') + 1)
        cgram_identifiers_reserve(&generator->identifiers, word, strcspn(word, " "));
    if (rules->naming == CGRAM_NAMES_PREFIXED)
        cgram_reserve_fixed_names(&generator->identifiers);

    for (size_t i = 0, at = 0; at < generator->picture_count; i++) {
        name_glyph(generator, i, &generator->pictures[at]);
        at += cgram_picture_count(generator->pictures[at].glyph);
    }
    if (rules->names_screens)
        name_screens_and_fields(generator);
    if (!cgram_identifiers_assign(&generator->identifiers, generator->report))
        return false;
    if (generator->job->view)
        cgram_warn_of_taken_view_names(generator);
    return true;
}
