#include "input.h"
#include "output.h"

static const struct flag flags[] = {
    {"output", 'o', "OUT", "Write the summary to this file", INTO(output)},
    {0},
};

static void describe_slots(const struct cgram_page *page, unsigned controller,
                           struct cgram_buffer *out)
{
    unsigned slots = cgram_cell_slots(cgram_page_frame(page)->cell);
    const char *lead = ": ";

    cgram_buffer_printf(out, "%u of %u slots", cgram_page_slots_needed(page, controller), slots);
    for (unsigned slot = 0; slot < slots; slot++) {
        const struct cgram_slot_use *use = cgram_page_slot(page, controller, slot);

        /* Run-time text uses only the slots that are left over, so those are not counted. */
        if (use && !cgram_page_slot_is_spare(page, controller, slot)) {
            cgram_buffer_printf(out, "%s%u=%s%s", lead, slot, use->label,
                                use->idle ? "(not shown)" : "");
            lead = " ";
        }
    }
    cgram_buffer_putc(out, '\n');
}

static void describe_page(const struct cgram_plan *plan, const struct cgram_page *page,
                          struct cgram_buffer *out)
{
    static const char *const halves[] = {", upper half", ", lower half"};
    bool halved = cgram_geometry_controllers(cgram_page_frame(page)->geometry) == COUNT_OF(halves);

    for (unsigned controller = 0; controller < (halved ? COUNT_OF(halves) : 1); controller++) {
        cgram_buffer_printf(out, "%s %s%s: ", cgram_plan_has_screens(plan) ? "screen" : "page",
                            cgram_page_name(page), halved ? halves[controller] : "");
        describe_slots(page, controller, out);
    }
}

static bool report_problems(const struct input *input, struct cgram_report *report)
{
    if (input->language_count == 0 && cgram_document_language_count(input->document) > 1)
        return cgram_document_check(input->document, &input->options, report);

    bool good = cgram_plan_check(input->plan, report);
    cgram_plan_warn_untranslated(input->plan, report);
    return good;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    struct cgram_buffer summary = {0};
    struct input input;
    enum exit_status status = input_open(&input, arguments, report);

    if (status == EXIT_DONE &&
        !output_check_not_input(arguments, input.document, arguments->output, report))
        status = EXIT_FAILED;
    if (status == EXIT_DONE) {
        bool good = report_problems(&input, report);

        for (size_t i = 0; i < cgram_plan_page_count(input.plan); i++) {
            const struct cgram_page *page = cgram_plan_page(input.plan, i);

            /* A glyph that cannot be shown alone still exports, but is a problem here. */
            if (!cgram_plan_has_screens(input.plan) && good)
                good = cgram_page_check(page, report);
            describe_page(input.plan, page, &summary);
        }
        status = output_write(arguments, &summary, report);
        status = good ? status : EXIT_FAILED;
    }
    cgram_buffer_release(&summary);
    input_close(&input);
    return status;
}

const struct command check_command = {
    .name = "check",
    .operand = "[FILE]",
    .about = "List the slots that each screen uses, and every problem",
    .flags = {flags, planning_flags, reading_flags},
    .run = run,
};
