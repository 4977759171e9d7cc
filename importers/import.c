/* The table of importers, and the choice among them. */
#include "importers/file_content.h"
#include "importers/formats.h"
#include "system/system.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define PACK_PREFIX "pack:"
#define STANDARD_INPUT "<stdin>"

static bool starts_with_word(const char *text, const char *word)
{
    size_t size = strlen(word);

    return strncasecmp(text, word, size) == 0 && (!text[size] || isspace((uint8_t)text[size]));
}

/* A piece of a .cgram file counts too, so that its reader can say what is missing. */
static bool own_recognise(const struct import *job)
{
    const char *at = cgram_buffer_text(&job->text);

    for (at += strspn(at, " \t\n"); strncmp(at, "//", 2) == 0; at += strspn(at, " \t\n"))
        at += strcspn(at, "\n");
    if (starts_with_word(at, "cgram"))
        return !strchr("=:[({", at[5 + strspn(at + 5, " \t")]) || !at[5];
    return (starts_with_word(at, "glyph") || starts_with_word(at, "screen") ||
            starts_with_word(at, "panel")) &&
           strcspn(at, "[({,\n") == strcspn(at, "\n");
}

static const struct importer own_importer = {
    .info = {"cgram", "cgram's own file", "cgram"},
    .recognise = own_recognise,
};

/* A file's content is tried against them in this order. The last one reads whatever none
 * recognises. */
static const struct importer *const importers[] = {
    &own_importer,     &png_importer,       &pbm_importer,       &font_importer,
    &dump_importer,    &escapes_importer,   &glcd_importer,      &json_importer,
    &esphome_importer, &klipper_importer,   &lcd4linux_importer, &xbm_importer,
    &bascom_importer,  &assembler_importer, &list_importer,      &code_importer,
};

#define IMPORTER_COUNT (sizeof importers / sizeof importers[0])

const struct cgram_importer_info *cgram_importer_at(size_t index)
{
    return index < IMPORTER_COUNT ? &importers[index]->info : NULL;
}

static const struct importer *by_name(const struct import *job, const char *format)
{
    struct cgram_buffer names = {0};

    for (size_t i = 0; i < IMPORTER_COUNT; i++)
        if (strcasecmp(importers[i]->info.name, format) == 0)
            return importers[i];
    for (size_t i = 0; i < IMPORTER_COUNT; i++)
        cgram_buffer_printf(&names, "%s%s", i ? ", " : "", importers[i]->info.name);
    cgram_error(job->report, CGRAM_NOWHERE, "unknown input format \"%s\"; there are %s", format,
                cgram_buffer_text(&names));
    cgram_buffer_release(&names);
    return NULL;
}

static const struct importer *by_extension(const char *name)
{
    for (size_t i = 0; i < IMPORTER_COUNT; i++)
        if (import_has_extension(name, importers[i]->info.extensions))
            return importers[i];
    return NULL;
}

static const struct importer *by_content(const struct import *job, bool binary)
{
    for (size_t i = 0; i < IMPORTER_COUNT; i++)
        if (importers[i]->binary == binary && importers[i]->recognise &&
            importers[i]->recognise(job))
            return importers[i];
    return NULL;
}

static bool is_other_picture(const struct import *job)
{
    static const struct {
        const char *kind, *magic;
    } pictures[] = {{"JPEG", "\xff\xd8\xff"}, {"GIF", "GIF8"}, {"BMP", "BM"}, {"TIFF", "II*"}};

    for (size_t i = 0; i < sizeof pictures / sizeof pictures[0]; i++)
        if (import_has_magic(job, pictures[i].magic, strlen(pictures[i].magic)) &&
            memchr(job->bytes, '\0', job->size))
            return !cgram_error(job->report, import_place(job, 0, 0),
                                "a %s image cannot be read; save it as PNG", pictures[i].kind);
    return false;
}

static const struct importer *choose(struct import *job)
{
    const struct importer *named = by_extension(job->name), *found;

    if (job->options->format)
        return by_name(job, job->options->format);
    if (named == &own_importer)
        return named;
    found = by_content(job, true);
    if (found || (named && named->binary))
        return found ? found : named;
    if (is_other_picture(job) || !import_decode(job))
        return NULL;
    if (own_recognise(job))
        return &own_importer;
    found = named ? named : by_content(job, false);
    return found ? found : importers[IMPORTER_COUNT - 1];
}

/* An importer of bytes may be given text too: a BDF font, a PBM image, escapes in a script. */
static bool prepare_input(const struct importer *importer, struct import *job)
{
    if (!importer->binary)
        return import_decode(job);
    return memchr(job->bytes, '\0', job->size) ||
           cgram_text_check_conflict((const char *)job->bytes, job->size, job->name, job->report);
}

static bool run(const struct importer *importer, struct import *job)
{
    if (importer == &own_importer) {
        job->document = cgram_document_parse(job->bytes, job->size, job->name,
                                             &job->options->overrides, job->report);
        return job->document != NULL;
    }
    job->document = cgram_document_new(job->name, job->report);
    return job->document &&
           cgram_document_apply(job->document, &job->options->overrides, job->report) &&
           prepare_input(importer, job) && importer->read(job) && import_finish(job);
}

static struct import start(const void *bytes, size_t size, const char *name,
                           const struct cgram_import_options *options, struct cgram_report *report)
{
    static const struct cgram_import_options defaults;

    return (struct import){
        .name = name ? name : STANDARD_INPUT,
        .bytes = size ? bytes : "",
        .size = size,
        .options = options ? options : &defaults,
        .report = report,
    };
}

enum cgram_import_kind cgram_import_kind_of(const void *bytes, size_t size, const char *name)
{
    struct import job = start(bytes, size, name, NULL, NULL);
    const struct importer *importer = choose(&job);

    cgram_buffer_release(&job.text);
    return importer ? importer->kind : CGRAM_IMPORT_OTHER;
}

struct cgram_document *cgram_import_bytes(const void *bytes, size_t size, const char *name,
                                          const struct cgram_import_options *options,
                                          struct cgram_report *report)
{
    struct import job = start(bytes, size, name, options, report);
    const struct importer *importer = choose(&job);

    if (importer && !run(importer, &job)) {
        cgram_document_free(job.document);
        job.document = NULL;
    }
    cgram_buffer_release(&job.text);
    free(job.characters);
    return job.document;
}

static struct cgram_document *
open_pack(const char *name, const struct cgram_import_options *options, struct cgram_report *report)
{
    struct cgram_document *document = cgram_pack_open(name, report);

    if (!document || !options || cgram_document_apply(document, &options->overrides, report))
        return document;
    cgram_document_free(document);
    return NULL;
}

struct cgram_document *cgram_import_file(const char *path,
                                         const struct cgram_import_options *options,
                                         struct cgram_report *report)
{
    const struct importer *named = by_extension(path);
    size_t limit = named && !named->binary ? CGRAM_MAX_TEXT_BYTES : CGRAM_MAX_FONT_BYTES;
    struct cgram_document *document = NULL;
    struct cgram_buffer bytes = {0};
    struct system_file file;

    if (strncmp(path, PACK_PREFIX, strlen(PACK_PREFIX)) == 0)
        return open_pack(path + strlen(PACK_PREFIX), options, report);
    if (system_file_find(path, &file) && file.size > CGRAM_MAX_FONT_BYTES)
        cgram_error(report, (struct cgram_place){path, 0, 0},
                    "the file is past the limit: 16 MiB for text, 64 MiB for a font or an image");
    else if (cgram_file_read(path, limit, &bytes, report))
        document = cgram_import_bytes(bytes.data, bytes.size, strcmp(path, "-") ? path : NULL,
                                      options, report);
    cgram_buffer_release(&bytes);
    return document;
}
