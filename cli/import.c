/* cgram import: converts a file, and says what it took. The importers say what they left. */
#include "importers/read_back.h"
#include "input.h"
#include "output.h"

#define NAMES_SHOWN 16

static const struct flag flags[] = {
    {"output", 'o', "OUT.cgram", "Write to this file, not to standard output", INTO(output)},
    {0},
};

static void tell_what_was_taken(const struct cgram_document *document, struct cgram_report *report)
{
    size_t count = cgram_document_count(document, CGRAM_GLYPH);
    struct cgram_buffer names = {0};

    for (size_t i = 0; i < count && i < NAMES_SHOWN; i++) {
        const struct cgram_glyph *glyph = cgram_document_glyph(document, i);

        cgram_buffer_printf(&names, "%s%s", i ? ", " : ": ", cgram_glyph_name(glyph));
        if (cgram_glyph_slot(glyph) != CGRAM_NO_SLOT)
            cgram_buffer_printf(&names, " (slot %d)", cgram_glyph_slot(glyph));
    }
    if (count > NAMES_SHOWN)
        cgram_buffer_printf(&names, " and %zu more", count - NAMES_SHOWN);
    cgram_note(report, (struct cgram_place){.file = cgram_document_name(document)},
               "took %zu glyph%s of %s%s", count, count == 1 ? "" : "s",
               cgram_cell_name(cgram_document_cell(document)),
               names.failed ? "" : cgram_buffer_text(&names));
    cgram_buffer_release(&names);
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    const char *output = arguments->output;
    struct cgram_buffer text = {0};
    enum exit_status status = EXIT_FAILED;
    struct cgram_import_options options = arguments->import;

    options.join_pieces = true;

    struct cgram_document *document = cgram_import_file(arguments->operand, &options, report);

    if (!document)
        return EXIT_FAILED;
    if (output_check_not_input(arguments, document, output, report)) {
        tell_what_was_taken(document, report);
        /* The path of a ROM file must lead to it from where the result is saved. */
        if (cgram_document_set_name(document, output ? output : "-", report)) {
            cgram_document_write(document, &text);
            if (text.failed || cgram_read_back(cgram_buffer_text(&text), text.size,
                                               output ? output : "<stdout>", report))
                status = output_write(arguments, &text, report);
        }
    }
    cgram_buffer_release(&text);
    cgram_document_free(document);
    return status;
}

const struct command import_command = {
    .name = "import",
    .operand = "FILE",
    .about = "Convert source code, an image, a font or a dump to a .cgram file",
    .flags = {flags, reading_flags},
    .run = run,
};
