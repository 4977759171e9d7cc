/* Puts a screen on a display, and keeps it there as the file, the time and standard input go on. */
#include "input.h"
#include "output.h"
#include "upload_link.h"
#include "upload_rows.h"
#include "upload_watch.h"

#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define RETRY_MS 1000
#define MOST_REFRESH_SECONDS 86400

static const struct flag flags[] = {
    {"screen", 0, "NAME", "The screen to show, if not the first", INTO(screen)},
    {"watch", 0, NULL, "Show FILE again each time it is saved", INTO(watch)},
    {"play", 0, NULL, "Run the animations", INTO(play)},
    {"stream", 0, NULL, "Take the rows from standard input, a line for each", INTO(stream)},
    {"glyphs-only", 0, NULL, "Load the glyphs, and leave the text alone", INTO(glyphs_only)},
    {"refresh", 0, "SECONDS", "Initialise and rewrite at this interval, without a flicker",
     INTO(refresh_seconds), RANGE(0.05, MOST_REFRESH_SECONDS)},
    {"verify", 0, NULL, "Read the glyphs back (needs rw)", INTO(verify)},
    {"format", 'f', "FORMAT", "How the simulator prints: terminal or dots", INTO(format)},
    {0},
};

struct upload {
    const struct arguments *arguments;
    struct cgram_report *report;
    bool watching, playing, streaming;
    uint64_t refresh_ms;

    struct input input; /* the last good one */
    const struct cgram_page *page;
    bool stale;           /* the display lags behind the page */
    struct once problems; /* of the input */
    struct watch watch;
    struct rows rows;
    struct link link;
    unsigned errors_printed; /* when the last picture was */

    /* Milliseconds on one clock. Each stems from `began` or from itself, so that none drifts. */
    uint64_t began, next_frame, next_refresh, next_connect, next_look;
};

static uint64_t now_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

static uint64_t earlier(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

static struct cgram_plan *plan_rows(const struct upload *upload,
                                    const struct cgram_document *document,
                                    struct cgram_report *report)
{
    const char *text[CGRAM_MAX_ROWS];
    struct cgram_plan_options options = {
        .approximate = upload->arguments->approximate,
        .text = text,
        .text_rows = cgram_document_panel(document)->geometry.rows,
    };

    for (size_t i = 0; i < CGRAM_MAX_ROWS; i++)
        text[i] = cgram_buffer_text(&upload->rows.text[i]);
    return cgram_plan_new(document, &options, report);
}

/* Takes over the input if its page is good, and else frees it. A NULL document is the old one. */
static bool adopt(struct upload *upload, struct input input)
{
    const char *screen = upload->arguments->screen;
    const struct cgram_page *page =
        input.plan ? cgram_plan_choose(input.plan, screen, &upload->problems.report) : NULL;

    if (!page) {
        input_close(&input);
        return false;
    }
    if (!input.document) {
        input.document = upload->input.document;
        upload->input.document = NULL;
    }
    input_close(&upload->input);
    upload->input = input;
    upload->page = page;
    upload->stale = true;
    return true;
}

static void arm_watch(struct upload *upload)
{
    const struct cgram_document *document = upload->input.document;
    const char *rom = document ? cgram_rom_path(cgram_document_rom(document)) : NULL;

    upload->next_look = CGRAM_NEVER;
    if (upload->watching && !watch_files(&upload->watch, upload->arguments->operand, rom))
        upload->next_look = now_ms() + RETRY_MS;
}

static bool trace_spares_inputs(const struct upload *upload, const struct cgram_document *document,
                                struct cgram_report *report)
{
    const char *trace = upload->link.connection.trace;

    if (trace && upload->streaming && cgram_file_same("/dev/stdin", trace))
        return cgram_error(report, (struct cgram_place){.file = trace},
                           "the rows come from this file, so it is also an input; give the trace "
                           "another name");
    return output_spares_inputs(upload->arguments, document, trace, report);
}

static enum exit_status load(struct upload *upload)
{
    struct cgram_report *report = &upload->problems.report;
    struct input input = {0};
    enum exit_status status = EXIT_DONE;

    /* Before reading, so that no save is missed, and after, when the ROM file is known. */
    arm_watch(upload);
    if (upload->streaming) {
        input.document = input_read(upload->arguments, report);
        if (!input.document)
            return EXIT_FAILED;
        input.plan = plan_rows(upload, input.document, report);
    } else {
        status = input_open(&input, upload->arguments, report);
    }
    if (status == EXIT_DONE && !trace_spares_inputs(upload, input.document, report))
        status = EXIT_FAILED;
    if (status != EXIT_DONE) {
        input_close(&input);
        return status;
    }
    if (!adopt(upload, input))
        return EXIT_FAILED;
    if (upload->next_look == CGRAM_NEVER)
        arm_watch(upload);
    if (once_recover(&upload->problems))
        cgram_note(upload->report, CGRAM_NOWHERE, "the file is good again");
    return EXIT_DONE;
}

/* Returns whether any line was waiting. */
static bool take_rows(struct upload *upload)
{
    const struct cgram_document *document = upload->input.document;
    struct cgram_report *report = &upload->problems.report;

    if (!rows_take(&upload->rows, cgram_document_panel(document)->geometry.rows, report))
        return false;
    adopt(upload, (struct input){.plan = plan_rows(upload, document, report)});
    return true;
}

/* Does what is due. False if the display is not showing the page. */
static bool update(struct upload *upload)
{
    struct link *link = &upload->link;
    uint64_t now = now_ms();

    if (!link->display && now < upload->next_connect)
        return false;
    if (!link->display || upload->stale || now >= upload->next_frame) {
        struct cgram_frame frame = *cgram_page_frame(upload->page);
        uint64_t next = upload->playing
                            ? cgram_page_animate(upload->page, now - upload->began, &frame)
                            : CGRAM_NEVER;

        upload->next_frame = next == CGRAM_NEVER ? next : upload->began + next;
        upload->stale = false;
        link_show(link, upload->input.document, &frame);
    }
    if (link->display && now >= upload->next_refresh) {
        upload->next_refresh +=
            ((now - upload->next_refresh) / upload->refresh_ms + 1) * upload->refresh_ms;
        link_refresh(link);
    }
    if (!link->display)
        upload->next_connect = now_ms() + RETRY_MS;
    else if (once_recover(&link->messages))
        cgram_note(upload->report, CGRAM_NOWHERE, "the display is back");
    return link->display != NULL;
}

static bool print(struct upload *upload)
{
    bool over = upload->errors_printed == upload->report->errors;

    upload->errors_printed = upload->report->errors;
    return link_print(&upload->link, upload->input.document, over, upload->report);
}

/* With nothing due, this sleeps until something happens. */
static void await(struct upload *upload, int wake)
{
    enum {
        SIGNAL,
        FILES,
        ROWS,
        DISPLAY,
        SOURCES
    };
    const struct cgram_display *display = upload->link.display;
    struct pollfd sources[SOURCES] = {
        [SIGNAL] = {.fd = wake, .events = POLLIN},
        [FILES] = {.fd = upload->watch.descriptor, .events = POLLIN},
        [ROWS] = {.fd = upload->streaming ? STDIN_FILENO : -1, .events = POLLIN},
        [DISPLAY] = {.fd = display ? cgram_display_descriptor(display) : -1},
    };
    uint64_t due =
        display ? earlier(upload->next_frame, upload->next_refresh) : upload->next_connect;
    uint64_t now = now_ms();

    due = earlier(due, upload->next_look);
    poll(sources, SOURCES, due == CGRAM_NEVER ? -1 : (int)(due - earlier(due, now)));
    if (sources[DISPLAY].revents && !link_check(&upload->link))
        upload->next_connect = now_ms() + RETRY_MS;
    if (sources[ROWS].revents)
        rows_read(&upload->rows, &upload->problems.report);
    if ((sources[FILES].revents && watch_changed(&upload->watch)) || now_ms() >= upload->next_look)
        load(upload);
}

static bool is_over(const struct upload *upload)
{
    if (upload->streaming)
        return upload->rows.ended;
    return !upload->watching && upload->refresh_ms == 0 && upload->next_frame == CGRAM_NEVER;
}

/* A display that cannot be reached at first is an error. One that goes later is waited for. */
static bool follow(struct upload *upload)
{
    int wake = -1;
    const atomic_bool *interrupted = interrupt_catch(&wake);

    upload->link.connection.cancel = interrupted;
    upload->began = now_ms();
    upload->next_refresh = upload->refresh_ms ? upload->began + upload->refresh_ms : CGRAM_NEVER;
    if (!update(upload))
        return false;
    if (!upload->streaming && !print(upload))
        return false;

    /* From here on Ctrl-C is the way to stop, and no error. */
    upload->link.messages.mute = interrupted;
    while (!atomic_load(interrupted) && !is_over(upload)) {
        bool more = upload->streaming && take_rows(upload);

        if (!more) {
            await(upload, wake);
            if (upload->streaming)
                take_rows(upload);
        }
        if (atomic_load(interrupted))
            break;
        update(upload);
        if (!print(upload))
            return false;
    }
    if (atomic_load(interrupted))
        return true;
    return upload->link.display && !upload->problems.troubled;
}

static enum exit_status read_flags(struct upload *upload)
{
    const struct arguments *arguments = upload->arguments;
    const char *file = arguments->operand, *format = arguments->format;
    bool from_input = file && strcmp(file, "-") == 0;

    upload->watching = arguments->watch;
    upload->playing = arguments->play;
    upload->streaming = arguments->stream;
    upload->link.glyphs_only = arguments->glyphs_only;
    upload->link.verify = arguments->verify;
    upload->link.bare_dots = format && strcmp(format, "dots") == 0;
    upload->refresh_ms = (uint64_t)(arguments->refresh_seconds * 1000 + 0.5);

    if (format && !upload->link.bare_dots && strcmp(format, "terminal") != 0)
        return usage_error(arguments, "--format takes terminal or dots, not \"%s\"", format);
    if (upload->watching && (!file || from_input))
        return usage_error(arguments, "--watch needs a FILE to follow");
    if (upload->streaming && (from_input || arguments->text.count > 0 || arguments->screen))
        return usage_error(arguments, "--stream takes its rows from standard input, so it goes "
                                      "with neither --text, --screen nor - as FILE");
    return connection_read(arguments, &upload->link.connection);
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    struct upload upload = {.arguments = arguments, .report = report, .watch.descriptor = -1};
    enum exit_status status = read_flags(&upload);

    once_start(&upload.problems, report);
    once_start(&upload.link.messages, report);
    if (status == EXIT_DONE && upload.watching && !watch_open(&upload.watch, report))
        status = EXIT_FAILED;
    if (status == EXIT_DONE)
        status = load(&upload);
    if (status == EXIT_DONE && !follow(&upload))
        status = EXIT_FAILED;
    if (!link_close(&upload.link))
        status = EXIT_FAILED;
    watch_close(&upload.watch);
    rows_release(&upload.rows);
    input_close(&upload.input);
    return status;
}

const struct command upload_command = {
    .name = "upload",
    .operand = "[FILE]",
    .about = "Put the glyphs and a screen on a display",
    .takes_bus = true,
    .flags = {connection_flags, flags, planning_flags, reading_flags},
    .run = run,
};
