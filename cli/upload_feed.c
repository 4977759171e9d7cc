#include "upload_feed.h"

#include "system/system.h"

#include <errno.h>
#include <string.h>

/* A script often writes each row with a command of its own. */
#define WAIT_FOR_WHOLE_SCREEN (100 * SYSTEM_MS)
/* A script that never pauses must not keep the display from being updated. */
#define LONGEST_READING (20 * SYSTEM_MS)
/* A screen that a newer one replaces is never shown. Only this many of them are checked for
 * problems at each reading. */
#define SKIPPED_SCREENS_CHECKED 32

void feed_start(struct feed *feed, struct content *content, struct cgram_report *report)
{
    *feed = (struct feed){.content = content,
                          .lines.takes_form_feeds = content->arguments->stream,
                          .show_by = SYSTEM_NEVER};
    repeat_filter_start(&feed->messages, report);
    feed->messages.endless = true;
}

static void complete_screen(struct feed *feed)
{
    feed->show_by = SYSTEM_NEVER;
    if (!rows_copy(&feed->complete, &feed->arriving))
        cgram_out_of_memory(&feed->messages.report);
    if (++feed->screen_count <= SKIPPED_SCREENS_CHECKED)
        content_check_rows(feed->content, &feed->complete, &feed->messages.report);
}

static void await_rest_of_screen(struct feed *feed)
{
    if (feed->show_by == SYSTEM_NEVER)
        feed->show_by = system_now() + WAIT_FOR_WHOLE_SCREEN;
}

static void take_form_feed(struct feed *feed)
{
    if (feed->show_by != SYSTEM_NEVER && feed->arriving.new_count > 0)
        complete_screen(feed);
    rows_blank(&feed->arriving);
    await_rest_of_screen(feed);
}

static void take_row(struct feed *feed)
{
    unsigned panel_rows = cgram_document_panel(feed->content->input.document)->geometry.rows;

    if (rows_add(&feed->arriving, panel_rows, &feed->lines, &feed->messages.report))
        complete_screen(feed);
    else
        await_rest_of_screen(feed);
}

static void read_once(struct feed *feed)
{
    static char bytes[1 << 16];
    long count = system_read(SYSTEM_STDIN, bytes, sizeof bytes);

    if (count < 0 && (errno == EINTR || errno == EAGAIN))
        return;
    if (count < 0)
        cgram_error(&feed->messages.report, CGRAM_NOWHERE, "cannot read standard input: %s",
                    strerror(errno));
    feed->lines.bytes = bytes;
    feed->lines.byte_count = count < 0 ? 0 : (size_t)count;
    feed->lines.input_ended = count <= 0;
    for (enum line_event event; (event = stdin_lines_next(&feed->lines)) != LINE_NONE;) {
        if (event == LINE_FORM_FEED)
            take_form_feed(feed);
        else if (feed->content->arguments->stream)
            take_row(feed);
        else
            content_assign(feed->content, &feed->lines, &feed->messages.report);
    }
}

bool feed_await(const struct feed *feed, uint64_t deadline)
{
    struct system_source input = {.event = SYSTEM_INPUT, .descriptor = SYSTEM_STDIN};

    return !feed->lines.input_ended && system_wait(&input, 1, deadline);
}

static void show_rows(struct feed *feed, const struct rows *rows)
{
    content_check_rows(feed->content, rows, &feed->messages.report);
    content_set_rows(feed->content, rows, &feed->messages.report);
}

void feed_take(struct feed *feed)
{
    uint64_t deadline = system_now() + LONGEST_READING;

    feed->screen_count = 0;
    while (feed_await(feed, 0)) {
        read_once(feed);
        if (system_now() >= deadline)
            break;
    }
    if (feed->show_by != SYSTEM_NEVER &&
        (feed->lines.input_ended || system_now() >= feed->show_by)) {
        feed->show_by = SYSTEM_NEVER;
        show_rows(feed, &feed->arriving);
    } else if (feed->screen_count > 0) {
        show_rows(feed, &feed->complete);
    }
}

void feed_release(struct feed *feed)
{
    rows_release(&feed->arriving);
    rows_release(&feed->complete);
    repeat_filter_release(&feed->messages);
}
