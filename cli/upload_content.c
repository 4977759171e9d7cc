#include "upload_content.h"

#include "output.h"
#include "state_flags.h"

#include <string.h>

/* The planner's name for the place of rows that are in no file. */
#define TEXT_NAME "<text>"

/* Takes the first `count` rows. */
static struct cgram_plan *plan_rows(const struct content *content,
                                    const struct cgram_document *document, const struct rows *rows,
                                    unsigned count, struct cgram_report *report)
{
    const char *text[CGRAM_MAX_ROWS];
    struct cgram_plan_options options = {
        .approximate = content->arguments->approximate,
        .text = text,
        .text_rows = cgram_document_panel(document)->geometry.rows,
    };

    for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++)
        text[row] = row < count ? cgram_buffer_text(&rows->text[row]) : "";
    return cgram_plan_in_language(document, &options, 0, CGRAM_PLAN_LENIENT, report);
}

/* Separates the messages about rows from those about FILE. Either report may be NULL. */
struct message_router {
    const struct rows *rows;
    struct cgram_report *for_rows, *for_file;
};

static void route_message(void *context, const struct cgram_message *message)
{
    const struct message_router *router = context;
    struct cgram_message routed = *message;
    struct cgram_report *report = router->for_file;
    unsigned row = message->place.line > 0 ? message->place.line - 1 : 0;

    if (message->place.file && strcmp(message->place.file, TEXT_NAME) == 0) {
        report = router->for_rows;
        routed.place.file = STDIN_NAME;
        routed.place.line = router->rows->line_numbers[row];
    }
    if (report)
        report->receive(report->context, &routed);
}

static const struct cgram_page *choose_page(const struct cgram_plan *plan,
                                            struct message_router router)
{
    struct cgram_report report = {.receive = route_message, .context = &router};

    return plan ? cgram_plan_choose(plan, NULL, &report) : NULL;
}

static bool check_trace_not_input(const struct arguments *arguments,
                                  const struct cgram_document *document,
                                  struct cgram_report *report)
{
    const char *trace = arguments->connection.trace;

    if (trace && (arguments->stream || arguments->values) && cgram_file_same("/dev/stdin", trace))
        return cgram_error(report, (struct cgram_place){.file = trace},
                           "standard input is this file, so it is also an input; give the trace "
                           "another name");
    return output_check_not_input(arguments, document, trace, report);
}

static bool show_page(struct content *content, const struct cgram_page *page,
                      struct cgram_report *report)
{
    const struct arguments *arguments = content->arguments;

    content->changed = true;
    if (!content->view) {
        content->view =
            state_view(arguments, page, arguments->stream ? CGRAM_VIEW_KEEP_SLOTS : 0, report);
        return content->view != NULL;
    }
    content->view_failed = !cgram_view_show(content->view, page, report);
    if (!content->view_failed)
        cgram_view_select(content->view, arguments->selected_row.value);
    return !content->view_failed;
}

enum exit_status content_load(struct content *content, struct cgram_report *report)
{
    const struct arguments *arguments = content->arguments;
    const struct cgram_page *page = NULL;
    enum exit_status status = EXIT_DONE;
    struct input input = {0};

    if (!arguments->stream) {
        status = input_open(&input, arguments, report);
        if (status == EXIT_DONE)
            page = cgram_plan_choose(input.plan, arguments->screen, report);
    } else if ((status = input_read(&input, arguments, report)) == EXIT_DONE) {
        input.plan = plan_rows(content, input.document, &content->rows, CGRAM_MAX_ROWS, report);
        page = choose_page(input.plan, (struct message_router){&content->rows, NULL, report});
    }
    if (!page || !check_trace_not_input(arguments, input.document, report) ||
        !show_page(content, page, report)) {
        input_close(&input);
        return status == EXIT_DONE ? EXIT_FAILED : status;
    }
    input_close(&content->input);
    content->input = input;
    return EXIT_DONE;
}

void content_release(struct content *content)
{
    cgram_view_free(content->view);
    input_close(&content->input);
    rows_release(&content->rows);
}

void content_check_rows(const struct content *content, const struct rows *rows,
                        struct cgram_report *report)
{
    struct cgram_plan *plan =
        plan_rows(content, content->input.document, rows, rows->new_count, report);

    choose_page(plan, (struct message_router){rows, report, NULL});
    cgram_plan_free(plan);
}

bool content_set_rows(struct content *content, const struct rows *rows, struct cgram_report *report)
{
    if (!rows_copy(&content->rows, rows))
        return cgram_out_of_memory(report);

    struct cgram_plan *plan =
        plan_rows(content, content->input.document, rows, CGRAM_MAX_ROWS, report);
    if (!plan)
        return false;
    cgram_plan_free(content->input.plan);
    content->input.plan = plan;
    return show_page(content, cgram_plan_page(plan, 0), report);
}

static void pass_on_as_warning(void *context, const struct cgram_message *message)
{
    struct cgram_report *report = context;
    struct cgram_message milder = *message;

    if (milder.severity == CGRAM_ERROR)
        milder.severity = CGRAM_WARNING;
    report->receive(report->context, &milder);
}

void content_assign(struct content *content, const struct stdin_lines *line,
                    struct cgram_report *report)
{
    struct cgram_report warnings = {.receive = pass_on_as_warning, .context = report};
    struct cgram_place place = {STDIN_NAME, line->number, 1};
    bool blank = line->text[strspn(line->text, " \t")] == '\0';

    if (!blank && cgram_view_assign(content->view, line->text, place, &warnings))
        content->changed = true;
}

void content_set_clock(struct content *content, uint64_t ms)
{
    struct cgram_frame unused;

    cgram_view_frame(content->view, ms, &unused);
}

uint64_t content_draw(struct content *content, uint64_t ms)
{
    uint64_t next_ms = cgram_view_frame(content->view, ms, &content->frame);

    for (unsigned controller = 0; controller < CGRAM_MAX_CONTROLLERS; controller++) {
        for (unsigned slot = 0; slot < CGRAM_MAX_SLOTS; slot++) {
            const struct cgram_slot_use *use = cgram_view_slot(content->view, controller, slot);

            content->animated[controller][slot] = use && use->animated;
        }
    }
    content->changed = false;
    return next_ms;
}
