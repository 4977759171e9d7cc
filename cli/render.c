#include "render.h"
#include "output.h"

const struct cgram_format *render_format(const struct arguments *arguments, const char *name)
{
    const struct cgram_format *format = cgram_format_find(name);

    if (!format)
        usage_error(arguments, "there is no format \"%s\"", name);
    return format;
}

void render_list_formats(bool pictures_only, const char *indent, struct cgram_buffer *out)
{
    const struct cgram_format *format;

    for (size_t i = 0; (format = cgram_format_at(i)) != NULL; i++)
        if (format->picture || !pictures_only)
            cgram_buffer_printf(out, "%s%-15s %s\n", indent, format->name, format->about);
}

enum exit_status render(const struct arguments *arguments, const struct cgram_format *format,
                        struct input *input, struct cgram_buffer *out, struct cgram_report *report)
{
    struct cgram_export job = {
        .screen = arguments->screen,
        .prefix = arguments->prefix,
        .player = arguments->player,
        .scale = arguments->scale,
        .glyphs = arguments->glyphs.words,
        .glyph_count = arguments->glyphs.count,
        .hex = arguments->hex,
    };
    enum exit_status status = input_open(input, arguments, report);

    if (status != EXIT_DONE)
        return status;
    job.plan = input->plan;
    return output_spares_inputs(arguments, input->document, arguments->output, report) &&
                   cgram_export_run(format, &job, out, report)
               ? EXIT_DONE
               : EXIT_FAILED;
}
