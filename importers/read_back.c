#include "importers/read_back.h"

#include <stdio.h>

#define PROBLEMS_SHOWN 5

struct problems {
    struct cgram_report *report;
    struct cgram_place file;
    unsigned count;
    char first[CGRAM_MESSAGE_BYTES];
};

static void keep_first_error(void *context, const struct cgram_message *message)
{
    struct problems *problems = context;

    if (message->severity == CGRAM_ERROR && !problems->first[0])
        snprintf(problems->first, sizeof problems->first, "%s", message->text);
}

static void warn_of_error(void *context, const struct cgram_message *message)
{
    struct problems *problems = context;

    if (message->severity == CGRAM_ERROR && ++problems->count <= PROBLEMS_SHOWN)
        cgram_warning(problems->report, message->place, "cgram check will refuse this file: %s",
                      message->text);
}

static bool has_sprite(const struct cgram_document *document)
{
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_GLYPH); i++) {
        const struct cgram_glyph *glyph = cgram_document_glyph(document, i);

        if (cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph) > 1)
            return true;
    }
    return false;
}

/* In a file without screens, `cgram check` requires each glyph to fit the display by itself. Only a
 * sprite can fail that. */
static void check_sprites(const struct cgram_document *document, struct cgram_report *report)
{
    if (cgram_document_count(document, CGRAM_SCREEN) || !has_sprite(document))
        return;

    struct cgram_plan *plan = cgram_plan_new(document, NULL, report);

    for (size_t i = 0; plan && i < cgram_plan_page_count(plan); i++)
        cgram_page_check(cgram_plan_page(plan, i), report);
    cgram_plan_free(plan);
}

static void check_and_warn(const struct cgram_document *document, struct problems *problems)
{
    struct cgram_report warnings = {.receive = warn_of_error, .context = problems};

    if (cgram_document_check(document, NULL, &warnings))
        check_sprites(document, &warnings);
    if (problems->count > PROBLEMS_SHOWN)
        cgram_warning(problems->report, problems->file, "cgram check lists %u more problems",
                      problems->count - PROBLEMS_SHOWN);
}

/* A ROM file that has gone must not keep the user from saving. */
static bool lacks_only_its_rom(const char *text, size_t size, const char *path)
{
    struct cgram_document *document =
        cgram_document_parse(text, size, path, &(struct cgram_settings){.rom = "a00"}, NULL);
    bool readable = document != NULL;

    cgram_document_free(document);
    return readable;
}

bool cgram_read_back(const char *text, size_t size, const char *path, struct cgram_report *report)
{
    struct problems problems = {.report = report, .file = {.file = path}};
    struct cgram_report quiet = {.receive = keep_first_error, .context = &problems};

    if (size > CGRAM_MAX_TEXT_BYTES)
        return cgram_error(report, problems.file,
                           "the file would have %zu MiB, past the limit of %zu MiB that cgram "
                           "reads; keep fewer glyphs (--chars chooses from a font)",
                           ((size - 1) >> 20) + 1, CGRAM_MAX_TEXT_BYTES >> 20);

    struct cgram_document *document = cgram_document_parse(text, size, path, NULL, &quiet);

    if (document) {
        check_and_warn(document, &problems);
        cgram_document_free(document);
        return true;
    }
    if (!lacks_only_its_rom(text, size, path))
        return cgram_error(report, problems.file, "the file could not be opened again: %s",
                           problems.first);
    cgram_warning(report, problems.file, "the file will not open until this is fixed: %s",
                  problems.first);
    return true;
}
