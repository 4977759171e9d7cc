#include "depfile.h"
#include "diagnostics.h"
#include "libcgram/base/path.h"
#include "output.h"
#include "render.h"
#include "state_flags.h"

#include <string.h>

static const struct flag flags[] = {
    {"format", 'f', "FORMAT", "One of the formats below; c unless given", INTO(format)},
    {"output", 'o', "OUT", "Write to this file, unless it already holds the result", INTO(output)},
    {"prefix", 0, "PREFIX", "What generated names start with; FILE's stem unless given",
     INTO(prefix)},
    {"view", 0, NULL,
     "Add the firmware runtime: screens, fields, run-time text, lists and languages", INTO(view)},
    {"player", 0, NULL, "Add the simpler runtime: screens, animations, numbers and bars",
     INTO(player)},
    {"source", 0, "OUT.c", "Split the header: write its tables and code to this file",
     INTO(source)},
    {"screen", 0, "SCREEN", "The screen to take, for a format that holds one", INTO(screen)},
    {"scale", 0, "PIXELS", "Pixels from dot to dot, for a picture", INTO(scale),
     RANGE(1, MAX_SCALE)},
    {"glyph", 0, "NAME", "With -f snippet: only this glyph; may be repeated", INTO(glyphs)},
    {"hex", 0, NULL, "With -f snippet: each array on one line of hex, not in binary", INTO(hex)},
    {"depfile", 0, "FILE", "Write what OUT depends on, for Make and Ninja", INTO(depfile)},
    {"check", 0, NULL, "Write nothing, and fail if OUT is stale", INTO(check)},
    {0},
};

/* The files of one export, all made before any is written. */
struct results {
    struct cgram_buffer output, source, depfile;
};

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

static bool check_file(const char *path, const struct cgram_buffer *fresh, bool binary,
                       struct cgram_report *report)
{
    struct cgram_buffer saved = {0};
    bool current = cgram_file_read(path, 2 * fresh->size + CGRAM_MAX_TEXT_BYTES, &saved, report) &&
                   (same_content(&saved, fresh, binary) ||
                    cgram_error(report, (struct cgram_place){.file = path},
                                "this file is stale; run the same command without --check"));

    cgram_buffer_release(&saved);
    return current;
}

static bool check_results(const struct arguments *arguments, const struct cgram_format *format,
                          const struct results *results, struct cgram_report *report)
{
    bool current = check_file(arguments->output, &results->output, format->binary, report);

    return (!arguments->source || check_file(arguments->source, &results->source, false, report)) &&
           current;
}

/* The output comes last, so that after a failure a build still finds it stale. */
static bool write_results(const struct arguments *arguments, const struct cgram_document *document,
                          const struct results *results, struct cgram_report *report)
{
    const char *depfile = arguments->depfile, *source = arguments->source;

    return output_check_not_input(arguments, document, source, report) &&
           (!depfile || output_write_to(arguments, document, depfile, &results->depfile, report)) &&
           (!source || output_write_to(arguments, document, source, &results->source, report)) &&
           output_write_to(arguments, document, arguments->output, &results->output, report);
}

static bool make_results(const struct arguments *arguments, const struct cgram_format *format,
                         const struct rendering *rendering, struct results *results,
                         struct cgram_report *report)
{
    struct cgram_export job = rendering->job;

    if (arguments->depfile)
        depfile_write(arguments, &rendering->input, &results->depfile);
    if (!arguments->source)
        return cgram_export_run(format, &job, &results->output, report);

    job.header_name = arguments->output + path_folder_size(arguments->output);
    job.part = CGRAM_PART_SOURCE;
    if (!cgram_export_run(format, &job, &results->source, report))
        return false;
    job.part = CGRAM_PART_HEADER;
    /* Silently unless it fails: the warnings would be the same again. */
    return cgram_export_run(format, &job, &results->output, NULL) ||
           cgram_export_run(format, &job, &results->output, report);
}

static enum exit_status check_flags(const struct arguments *arguments)
{
    const char *output = arguments->output, *depfile = arguments->depfile,
               *source = arguments->source;

    if (!output && (arguments->check || depfile))
        return usage_error(arguments, "--%s needs -o OUT", arguments->check ? "check" : "depfile");
    if (source && (!output || strcmp(output, "-") == 0))
        return usage_error(arguments, "--source needs -o OUT.h, the header that it includes");
    if (output_paths_clash(depfile, output))
        return usage_error(arguments, "--depfile and -o name the same file");
    if (output_paths_clash(source, output) || output_paths_clash(source, depfile))
        return usage_error(arguments, "--source names the same file as -o or --depfile");
    if (state_is_given(arguments) && (arguments->view || arguments->player))
        return usage_error(arguments,
                           "--set, --select and --at are for one fixed screen; with --%s, the "
                           "firmware sets the state",
                           arguments->view ? "view" : "player");
    return EXIT_DONE;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    const struct cgram_format *format =
        render_format(arguments, arguments->format ? arguments->format : "c");
    struct results results = {0};
    struct rendering rendering;

    if (!format || check_flags(arguments) != EXIT_DONE)
        return EXIT_USAGE;

    enum exit_status status =
        rendering_open(&rendering, arguments, state_is_given(arguments), report);
    if (status == EXIT_DONE) {
        bool done = make_results(arguments, format, &rendering, &results, report) &&
                    (arguments->check
                         ? check_results(arguments, format, &results, report)
                         : write_results(arguments, rendering.input.document, &results, report));

        status = done ? EXIT_DONE : EXIT_FAILED;
    }
    cgram_buffer_release(&results.output);
    cgram_buffer_release(&results.source);
    cgram_buffer_release(&results.depfile);
    rendering_close(&rendering);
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
    .flags = {flags, state_flags, planning_flags, reading_flags},
    .run = run,
    .more_help = more_help,
};
