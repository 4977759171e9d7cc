#include "input.h"
#include "diagnostics.h"

const struct flag planning_flags[] = {
    {"language", 0, "TAG", "One of FILE's languages, in place of its own text", INTO(languages)},
    {"text", 0, "ROW", "A row of a screen to use instead of the file's; give it once for each row",
     INTO(text)},
    {"approximate", 0, NULL, "Allow the nearest ROM character where nothing else will do",
     INTO(approximate)},
    {0},
};

const struct flag reading_flags[] = {
    {"panel", 0, "PANEL", "A name from `cgram list panels`, or COLSxROWS",
     INTO(import.overrides.panel)},
    {"rom", 0, "ROM", "A name or chip from `cgram list roms`, or a ROM file",
     INTO(import.overrides.rom)},
    {"cell", 0, "CELL", "5x8 or 5x11", INTO(import.overrides.cell)},
    {"colors", 0, "COLORS", "A name from `cgram list colors`", INTO(import.overrides.colors)},
    {"from", 0, "IMPORTER", "Read FILE as this kind from `cgram list importers`",
     INTO(import.format)},
    {"take", 0, "NAMES", "The only arrays to take from source code, with commas between",
     INTO(import.take)},
    {"chars", 0, "CHARS", "The characters to take from a font: äöü, A-Z, U+0410-U+044F",
     INTO(import.characters)},
    {"font-size", 0, "PIXELS", "Pixels to the em, for an outline font", INTO(import.font_size),
     RANGE(1, 64)},
    {"ink", 0, "dark|light", "Which pixels of an image are lit dots", INTO(import.ink)},
    {"cut", 0, "glyphs|sprite", "What an image becomes", INTO(import.cut)},
    {"fit", 0, "COLSxROWS", "Scale an image to this many cells", INTO(import.fit)},
    {"threshold", 0, "PERCENT", "How much of a dot an image's ink must cover; 50 unless given",
     INTO(import.threshold), RANGE(1, 100)},
    {"invert", 0, NULL, "Swap an image's lit and unlit dots", INTO(import.invert)},
    {"gap", 0, "DOTS", "Dots between an image's cells: 1, or across and down, 1x2",
     INTO(import.gap)},
    {"dot-size", 0, "PIXELS", "An image's pixels from one dot to the next", INTO(import.dot_size),
     RANGE(1, 4096)},
    {0},
};

struct cgram_document *input_empty(const struct arguments *arguments, struct cgram_report *report)
{
    struct cgram_document *document = cgram_document_new("text", report);

    if (document && cgram_document_apply(document, &arguments->import.overrides, report))
        return document;
    cgram_document_free(document);
    return NULL;
}

static struct cgram_document *read_document(const struct arguments *arguments,
                                            struct cgram_report *report)
{
    struct cgram_import_options options = arguments->import;

    /* A user who gives a font directly wants to see its letters, and not the ROM's. */
    options.replace_ascii = true;
    return arguments->operand ? cgram_import_file(arguments->operand, &options, report)
                              : input_empty(arguments, report);
}

const char *input_named_file(const struct cgram_document *document, size_t index)
{
    const char *rom = cgram_rom_path(cgram_document_rom(document));

    if (rom && index == 0)
        return rom;
    /* Language 0 has no file. */
    return cgram_document_language(document, rom ? index : index + 1).path;
}

static bool add_language(struct input *input, const char *tag, struct cgram_report *report)
{
    size_t language;

    if (!cgram_document_find_language(input->document, tag, &language, report))
        return false;
    for (size_t i = 0; i < input->language_count; i++)
        if (input->languages[i] == language)
            return true;
    input->languages[input->language_count++] = language;
    return true;
}

enum exit_status input_read(struct input *input, const struct arguments *arguments,
                            struct cgram_report *report)
{
    *input = (struct input){.options = {.approximate = arguments->approximate,
                                        .text = arguments->text.words,
                                        .text_rows = arguments->text.count}};
    if (arguments->languages.count > 1 && !arguments->view)
        return usage_error(arguments,
                           "give one --language; only `cgram export --view` takes several");
    input->document = read_document(arguments, report);
    if (!input->document)
        return EXIT_FAILED;
    for (size_t i = 0; i < arguments->languages.count; i++)
        if (!add_language(input, arguments->languages.words[i], report))
            return EXIT_FAILED;
    return EXIT_DONE;
}

enum exit_status input_open(struct input *input, const struct arguments *arguments,
                            struct cgram_report *report)
{
    *input = (struct input){0};
    if (!arguments->operand && arguments->text.count == 0)
        return usage_error(arguments, "FILE is missing; give one, or rows with --text");
    if (arguments->text.count > 0 && arguments->screen)
        return usage_error(arguments,
                           "--text replaces the file's screens, so --screen cannot go with it");

    enum exit_status status = input_read(input, arguments, report);
    if (status != EXIT_DONE)
        return status;
    input->plan =
        cgram_plan_in_language(input->document, &input->options, input->languages[0], 0, report);
    return input->plan ? EXIT_DONE : EXIT_FAILED;
}

void input_close(struct input *input)
{
    cgram_plan_free(input->plan);
    cgram_document_free(input->document);
    *input = (struct input){0};
}
