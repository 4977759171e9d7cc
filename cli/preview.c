#include "diagnostics.h"
#include "output.h"
#include "render.h"
#include "state_flags.h"

#include <string.h>
#include <strings.h>

static const struct flag flags[] = {
    {"screen", 0, "SCREEN", "The screen to show; the first unless given", INTO(screen)},
    {"output", 'o', "OUT.png", "Write a picture: a PNG, unless the extension names another format",
     INTO(output)},
    {"format", 'f', "FORMAT", "One of the formats below", INTO(format)},
    {"scale", 0, "PIXELS", "Pixels from dot to dot in a picture", INTO(scale), RANGE(1, MAX_SCALE)},
    {0},
};

static const char *format_for(const char *output)
{
    const char *dot = strrchr(output, '.');
    const struct cgram_format *format;

    for (size_t i = 0; dot && (format = cgram_format_at(i)) != NULL; i++)
        if (format->picture && strcasecmp(format->extension, dot + 1) == 0)
            return format->name;
    return "png";
}

/* Unlike the "terminal" format, this adapts to the width and colours of the user's terminal. */
static bool draw_for_stdout(const struct cgram_export *job, struct cgram_buffer *out,
                            struct cgram_report *report)
{
    const struct cgram_document *document = cgram_plan_document(job->plan);
    struct cgram_frame frame;
    struct cgram_dots dots;

    if (!cgram_plan_choose(job->plan, job->screen, report))
        return false;
    cgram_view_frame(job->state, job->at_ms, &frame);
    cgram_frame_dots(&frame, cgram_document_rom(document), false, &dots);
    output_draw(&dots, &cgram_document_panel(document)->colors, out);
    return true;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    const char *name = arguments->format;
    const char *output = arguments->output;
    const struct cgram_format *format = NULL;
    struct cgram_buffer result = {0};
    struct rendering rendering;

    if ((name || output) && !(format = render_format(arguments, name ? name : format_for(output))))
        return EXIT_USAGE;
    if (format && !format->picture)
        return usage_error(arguments, "format \"%s\" is not a picture; `cgram export` writes it",
                           name);

    enum exit_status status =
        rendering_open(&rendering, arguments, !format || state_is_given(arguments), report);
    if (status == EXIT_DONE) {
        bool drawn = format ? cgram_export_run(format, &rendering.job, &result, report)
                            : draw_for_stdout(&rendering.job, &result, report);

        status = drawn ? output_write(arguments, &result, report) : EXIT_FAILED;
    }
    cgram_buffer_release(&result);
    rendering_close(&rendering);
    return status;
}

static void more_help(struct cgram_buffer *out)
{
    cgram_buffer_puts(out, "\nFormats:\n");
    render_list_formats(true, "  ", out);
}

const struct command preview_command = {
    .name = "preview",
    .operand = "[FILE]",
    .about = "Show the panel as it will look, in the terminal or as a picture",
    .flags = {flags, state_flags, planning_flags, reading_flags},
    .run = run,
    .more_help = more_help,
};
