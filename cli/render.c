#include "render.h"
#include "diagnostics.h"
#include "output.h"
#include "state_flags.h"

#include <string.h>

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

static bool add_state(struct cgram_export *job, const struct arguments *arguments,
                      struct cgram_report *report)
{
    /* Silently at first: the format reports the page's warnings itself. */
    const struct cgram_page *page = cgram_plan_choose(job->plan, job->screen, NULL);

    if (!page) {
        cgram_plan_choose(job->plan, job->screen, report);
        return false;
    }
    job->state = state_view(arguments, page, 0, report);
    job->at_ms = arguments->at_ms.value;
    return job->state != NULL;
}

enum exit_status rendering_open(struct rendering *rendering, const struct arguments *arguments,
                                bool with_state, struct cgram_report *report)
{
    struct input *input = &rendering->input;
    enum exit_status status = input_open(input, arguments, report);

    rendering->job = (struct cgram_export){
        .plan = input->plan,
        .options = &input->options,
        .languages = input->languages,
        .language_count = input->language_count,
        .screen = arguments->screen,
        .prefix = arguments->prefix,
        .player = arguments->player,
        .view = arguments->view,
        .output =
            arguments->output && strcmp(arguments->output, "-") != 0 ? arguments->output : NULL,
        .scale = arguments->scale,
        .glyphs = arguments->glyphs.words,
        .glyph_count = arguments->glyphs.count,
        .hex = arguments->hex,
    };
    if (status != EXIT_DONE)
        return status;
    return output_check_not_input(arguments, input->document, arguments->output, report) &&
                   (!with_state || add_state(&rendering->job, arguments, report))
               ? EXIT_DONE
               : EXIT_FAILED;
}

void rendering_close(struct rendering *rendering)
{
    cgram_view_free(rendering->job.state);
    input_close(&rendering->input);
}
