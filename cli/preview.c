#include "output.h"
#include "render.h"

#include <string.h>
#include <strings.h>

static const struct flag flags[] = {
    {"screen", 0, "SCREEN", "The screen to show; the first unless given", INTO(screen)},
    {"output", 'o', "OUT.png", "Write a picture: a PNG, unless the name ends as another format's",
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

/* Unlike the "terminal" format, this suits the terminal that is there. */
static enum exit_status draw_here(const struct arguments *arguments, struct input *input,
                                  struct cgram_buffer *out, struct cgram_report *report)
{
    enum exit_status status = input_open(input, arguments, report);
    struct cgram_dots dots;

    if (status != EXIT_DONE)
        return status;

    const struct cgram_page *page = cgram_plan_choose(input->plan, arguments->screen, report);
    if (!page)
        return EXIT_FAILED;
    cgram_frame_dots(cgram_page_frame(page), cgram_document_rom(input->document), false, &dots);
    output_draw(&dots, &cgram_document_panel(input->document)->colors, out);
    return EXIT_DONE;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    const char *name = arguments->format;
    const char *output = arguments->output;
    const struct cgram_format *format = NULL;
    struct cgram_buffer result = {0};
    struct input input;

    if ((name || output) && !(format = render_format(arguments, name ? name : format_for(output))))
        return EXIT_USAGE;
    if (format && !format->picture)
        return usage_error(arguments, "format \"%s\" is no picture; `cgram export` writes it",
                           name);

    enum exit_status status = format ? render(arguments, format, &input, &result, report)
                                     : draw_here(arguments, &input, &result, report);
    if (status == EXIT_DONE)
        status = output_write(arguments, &result, report);
    cgram_buffer_release(&result);
    input_close(&input);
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
    .flags = {flags, planning_flags, reading_flags},
    .run = run,
    .more_help = more_help,
};
