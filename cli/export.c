#include "depfile.h"
#include "output.h"
#include "render.h"

#include <string.h>

static const struct flag flags[] = {
    {"format", 'f', "FORMAT", "One of the formats below; c unless given", INTO(format)},
    {"output", 'o', "OUT", "Write to this file, unless it already holds the result", INTO(output)},
    {"prefix", 0, "PREFIX", "What generated names start with; FILE's stem unless given",
     INTO(prefix)},
    {"player", 0, NULL, "Add the firmware runtime that shows screens, animations and fields",
     INTO(player)},
    {"screen", 0, "SCREEN", "The screen to take, for a format that holds one", INTO(screen)},
    {"scale", 0, "PIXELS", "Pixels from dot to dot, for a picture", INTO(scale),
     RANGE(1, MAX_SCALE)},
    {"glyph", 0, "NAME", "With -f snippet: only this glyph; may be repeated", INTO(glyphs)},
    {"hex", 0, NULL, "With -f snippet: each array on one line of hex, not in binary", INTO(hex)},
    {"depfile", 0, "FILE", "Write what OUT depends on, for Make and Ninja", INTO(depfile)},
    {"check", 0, NULL, "Write nothing, and fail if OUT is stale", INTO(check)},
    {0},
};

static bool write_depfile(const struct arguments *arguments, const struct cgram_document *document,
                          struct cgram_report *report)
{
    struct cgram_buffer rule = {0};

    depfile_write(arguments, document, &rule);
    bool done = output_write_to(arguments, document, arguments->depfile, &rule, report);
    cgram_buffer_release(&rule);
    return done;
}

/* A checkout on Windows may have given a committed text file CRLF line ends. */
static bool same_content(const struct cgram_buffer *saved, const struct cgram_buffer *fresh,
                         bool binary)
{
    size_t at = 0;

    for (size_t i = 0; i < saved->size; i++) {
        if (at < fresh->size && saved->data[i] == fresh->data[at])
            at++;
        else if (binary || saved->data[i] != '\r')
            return false;
    }
    return at == fresh->size;
}

static enum exit_status check_output(const char *path, const struct cgram_buffer *fresh,
                                     bool binary, struct cgram_report *report)
{
    struct cgram_buffer saved = {0};
    bool current = cgram_file_read(path, 2 * fresh->size + CGRAM_MAX_TEXT_BYTES, &saved, report) &&
                   (same_content(&saved, fresh, binary) ||
                    cgram_error(report, (struct cgram_place){.file = path},
                                "this file is stale; run the same command without --check"));

    cgram_buffer_release(&saved);
    return current ? EXIT_DONE : EXIT_FAILED;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    const char *name = arguments->format;
    const char *output = arguments->output;
    const char *depfile = arguments->depfile;
    const struct cgram_format *format = render_format(arguments, name ? name : "c");
    bool check = arguments->check;
    struct cgram_buffer result = {0};
    struct input input;

    if (!format)
        return EXIT_USAGE;
    if (!output && (check || depfile))
        return usage_error(arguments, "--%s needs -o OUT", check ? "check" : "depfile");
    if (depfile && strcmp(depfile, output) == 0)
        return usage_error(arguments, "--depfile and -o name the same file");

    enum exit_status status = render(arguments, format, &input, &result, report);
    if (status == EXIT_DONE && check)
        status = check_output(output, &result, format->binary, report);
    else if (status == EXIT_DONE && depfile && !write_depfile(arguments, input.document, report))
        status = EXIT_FAILED;
    else if (status == EXIT_DONE)
        status = output_write(arguments, &result, report);
    cgram_buffer_release(&result);
    input_close(&input);
    return status;
}

static void more_help(struct cgram_buffer *out)
{
    cgram_buffer_puts(out, "\nFormats:\n");
    render_list_formats(false, "  ", out);
}

const struct command export_command = {
    .name = "export",
    .operand = "[FILE]",
    .about = "Write the glyphs and screens as a C header, or in another format",
    .flags = {flags, planning_flags, reading_flags},
    .run = run,
    .more_help = more_help,
};
