/* Puts a screen on a display, and updates it when the file changes, time passes or standard input
 * brings lines. The upload_*.c files hold its parts. */
#include "diagnostics.h"
#include "libcgram/base/path.h"
#include "state_flags.h"
#include "system/system.h"
#include "upload_display.h"
#include "upload_feed.h"

#include <string.h>

#define RECONNECT_AFTER SYSTEM_SECOND
/* So that the file's own values do not flash up before the script's. */
#define WAIT_FOR_FIRST_VALUES (250 * SYSTEM_MS)
#define MOST_REFRESH_SECONDS 86400

static const struct flag flags[] = {
    {"screen", 0, "NAME", "The screen to show, if not the first", INTO(screen)},
    {"watch", 0, NULL, "Show FILE again each time it is saved", INTO(watch)},
    {"play", 0, NULL, "Run the animations and the scrolling text", INTO(play)},
    {"values", 0, NULL, "Take lines NAME=VALUE from standard input, for the screen's fields",
     INTO(values)},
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
    const atomic_bool *interrupted;

    struct content content;
    struct repeat_filter file_messages;
    struct system_watch *watch; /* NULL without --watch */
    struct feed feed;
    struct display_link link;

    /* On the system's clock. Frames and refreshes are timed from `began`, so they do not drift. */
    uint64_t began, next_frame, next_refresh, next_connect;
};

static uint64_t earlier(uint64_t one, uint64_t other)
{
    return one < other ? one : other;
}

static bool reads_stdin(const struct arguments *arguments)
{
    return arguments->stream || arguments->values;
}

/* With --values, animations run as they do in firmware, unless --at fixes the time. */
static bool is_playing(const struct arguments *arguments)
{
    return arguments->play || (arguments->values && !arguments->at_ms.given);
}

static uint64_t refresh_interval(const struct arguments *arguments)
{
    return (uint64_t)(arguments->refresh_seconds * (double)SYSTEM_SECOND);
}

static void watch_file(void *context, const char *path)
{
    struct upload *upload = context;

    if (!system_watch_add(upload->watch, path))
        cgram_out_of_memory(&upload->file_messages.report);
}

/* Reads FILE. With --watch, it watches every file that it tried to read, even a missing one. */
static enum exit_status load(struct upload *upload)
{
    if (upload->watch) {
        system_watch_clear(upload->watch);
        path_observe((struct path_observer){watch_file, upload});
    }
    enum exit_status status = content_load(&upload->content, &upload->file_messages.report);

    path_observe((struct path_observer){0});
    if (status == EXIT_DONE && repeat_filter_recover(&upload->file_messages))
        cgram_note(upload->report, CGRAM_NOWHERE, "the file is good again");
    return status;
}

static uint64_t content_ms(const struct upload *upload, uint64_t now)
{
    uint64_t played = is_playing(upload->arguments) ? (now - upload->began) / SYSTEM_MS : 0;

    return upload->arguments->at_ms.value + played;
}

static void show_frame(struct upload *upload, uint64_t now)
{
    struct content *content = &upload->content;
    uint64_t next_ms = content_draw(content, content_ms(upload, now));

    upload->next_frame = SYSTEM_NEVER;
    if (is_playing(upload->arguments) && next_ms != CGRAM_NEVER)
        upload->next_frame = upload->began + (next_ms - upload->arguments->at_ms.value) * SYSTEM_MS;
    link_show(&upload->link, content);
}

/* Does what is due. False if the display is not showing the content. */
static bool update_display(struct upload *upload, uint64_t now)
{
    struct display_link *link = &upload->link;

    if (!link->display && now < upload->next_connect)
        return false;
    if (!link->display || upload->content.changed || now >= upload->next_frame)
        show_frame(upload, now);
    if (link->display && now >= upload->next_refresh) {
        uint64_t interval = refresh_interval(upload->arguments);

        upload->next_refresh += ((now - upload->next_refresh) / interval + 1) * interval;
        link_refresh(link);
    }
    if (!link->display)
        upload->next_connect = system_now() + RECONNECT_AFTER;
    else if (repeat_filter_recover(&link->messages))
        cgram_note(upload->report, CGRAM_NOWHERE, "the display is back");
    return link->display != NULL;
}

static bool print_simulator(struct upload *upload)
{
    return link_print(&upload->link, upload->content.input.document, upload->report);
}

/* Sleeps until something is due or has happened, and takes that in. */
static void take_events(struct upload *upload)
{
    enum {
        INTERRUPT,
        FILES,
        INPUT,
        DISPLAY,
        SOURCE_COUNT
    };
    const struct cgram_display *display = upload->link.display;
    bool from_stdin = reads_stdin(upload->arguments);
    struct system_source sources[SOURCE_COUNT] = {
        [INTERRUPT] = {.event = SYSTEM_INTERRUPT},
        [FILES] = {.event = SYSTEM_CHANGE, .watch = upload->watch},
        [INPUT] = {.event = SYSTEM_INPUT, .descriptor = from_stdin ? SYSTEM_STDIN : -1},
        [DISPLAY] = {.event = SYSTEM_HANG_UP,
                     .descriptor = display ? cgram_display_descriptor(display) : -1},
    };
    uint64_t due =
        display ? earlier(upload->next_frame, upload->next_refresh) : upload->next_connect;

    system_wait(sources, SOURCE_COUNT, earlier(due, upload->feed.show_by));
    if (sources[DISPLAY].ready && !link_check(&upload->link))
        upload->next_connect = system_now() + RECONNECT_AFTER;
    /* With a clock that stands still, text shows as if --set had given it. */
    if (upload->arguments->values && sources[INPUT].ready)
        content_set_clock(&upload->content,
                          is_playing(upload->arguments) ? content_ms(upload, system_now()) : 0);
    if (sources[FILES].ready)
        load(upload);
    if (from_stdin && !upload->content.view_failed)
        feed_take(&upload->feed);
}

static bool is_finished(const struct upload *upload)
{
    if (reads_stdin(upload->arguments))
        return upload->feed.lines.input_ended;
    return !upload->watch && upload->next_refresh == SYSTEM_NEVER &&
           upload->next_frame == SYSTEM_NEVER;
}

/* A display that cannot be reached at first is an error. */
static bool show_first_frame(struct upload *upload)
{
    uint64_t interval = refresh_interval(upload->arguments);

    if (upload->arguments->values &&
        feed_await(&upload->feed, system_now() + WAIT_FOR_FIRST_VALUES))
        feed_take(&upload->feed);
    upload->began = system_now();
    upload->next_refresh = interval ? upload->began + interval : SYSTEM_NEVER;
    return update_display(upload, upload->began) &&
           (upload->arguments->stream || print_simulator(upload));
}

/* From here on, a lost display is waited for. Ctrl-C is the normal way to stop, not an error. */
static bool follow(struct upload *upload)
{
    upload->link.messages.mute = upload->interrupted;
    while (!atomic_load(upload->interrupted) && !is_finished(upload)) {
        take_events(upload);
        if (atomic_load(upload->interrupted))
            break;
        if (upload->content.view_failed)
            return false;
        update_display(upload, system_now());
        if (!print_simulator(upload))
            return false;
    }
    return atomic_load(upload->interrupted) ||
           (upload->link.display && !upload->file_messages.has_error &&
            !upload->feed.messages.has_error);
}

static enum exit_status check_flags(const struct arguments *arguments)
{
    const char *file = arguments->operand, *format = arguments->format;
    bool file_is_stdin = file && strcmp(file, "-") == 0;

    if (format && strcmp(format, "dots") != 0 && strcmp(format, "terminal") != 0)
        return usage_error(arguments, "--format takes terminal or dots, not \"%s\"", format);
    if (arguments->watch && (!file || file_is_stdin))
        return usage_error(arguments, "--watch needs a FILE to follow");
    if (arguments->stream && (file_is_stdin || arguments->text.count > 0 || arguments->screen))
        return usage_error(arguments, "--stream takes its rows from standard input, so it cannot "
                                      "go with --text, --screen or - as FILE");
    if (arguments->stream && (arguments->values || arguments->languages.count > 0))
        return usage_error(
            arguments,
            "--stream takes finished rows, so it goes with neither --values nor --language");
    if (arguments->values && (!file || file_is_stdin))
        return usage_error(arguments, "--values needs a FILE that has the fields, other than -");
    return EXIT_DONE;
}

static enum exit_status start_and_follow(struct upload *upload)
{
    enum exit_status status = check_flags(upload->arguments);

    if (status == EXIT_DONE)
        status = connection_read(upload->arguments, &upload->link.connection);
    if (status != EXIT_DONE)
        return status;
    if (upload->arguments->watch && (upload->watch = system_watch_new()) == NULL) {
        cgram_out_of_memory(upload->report);
        return EXIT_FAILED;
    }
    status = load(upload);
    if (status != EXIT_DONE)
        return status;
    upload->link.connection.cancel = upload->interrupted = system_catch_interrupts();
    return show_first_frame(upload) && follow(upload) ? EXIT_DONE : EXIT_FAILED;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    struct upload upload = {.arguments = arguments,
                            .report = report,
                            .content.arguments = arguments,
                            .link.arguments = arguments};

    repeat_filter_start(&upload.file_messages, report);
    repeat_filter_start(&upload.link.messages, report);
    feed_start(&upload.feed, &upload.content, report);

    enum exit_status status = start_and_follow(&upload);
    if (!link_close(&upload.link))
        status = EXIT_FAILED;
    feed_release(&upload.feed);
    system_watch_free(upload.watch);
    repeat_filter_release(&upload.file_messages);
    content_release(&upload.content);
    return status;
}

const struct command upload_command = {
    .name = "upload",
    .operand = "[FILE]",
    .about = "Put the glyphs and a screen on a display",
    .takes_bus = true,
    .flags = {connection_flags, flags, state_flags, planning_flags, reading_flags},
    .run = run,
};
