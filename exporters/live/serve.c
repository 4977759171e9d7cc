/* The far end of --ssh. */
#include "protocol.h"
#include "system/system.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

struct server {
    int output;
    int deaf; /* why the near end cannot be written to, or 0 */
    const atomic_bool *cancel;
    struct cgram_report report;
    struct cgram_panel panel;
    struct cgram_display *display;
};

static void say(struct server *server, const char *word, const char *text)
{
    char line[PROTOCOL_LINE_BYTES];

    (void)snprintf(line, sizeof line, "%s%s\n", word, text);
    if (!system_write_all(server->output, line, strlen(line)))
        server->deaf = errno;
}

static void pass_on(void *context, const struct cgram_message *message)
{
    say(context, protocol_severity(message->severity), message->text);
}

static bool open_display(struct server *server, char *line)
{
    struct cgram_connection connection;
    const char *panel = NULL;

    if (!protocol_read_open(line, &connection, &panel))
        return cgram_error(&server->report, CGRAM_NOWHERE, "no display is open");
    if (!cgram_panel_find(panel, &server->panel, CGRAM_NOWHERE, &server->report))
        return false;
    connection.cancel = server->cancel;
    server->display = cgram_display_open(&connection, &server->panel, &server->report);
    if (server->display && cgram_display_can_verify(server->display))
        say(server, "readable", "");
    return server->display != NULL;
}

static bool answer(struct server *server, char *line)
{
    struct cgram_frame frame = {.geometry = server->panel.geometry};
    unsigned flags = 0;

    if (!server->display)
        return open_display(server, line);
    if (protocol_read_show(line, &frame, &flags))
        return cgram_display_show(server->display, &frame, flags, &server->report);
    if (strcmp(line, REQUEST_REFRESH) == 0)
        return cgram_display_refresh(server->display, &server->report);
    if (strcmp(line, REQUEST_VERIFY) == 0)
        return cgram_display_verify(server->display, &server->report);
    if (strncmp(line, REQUEST_HOLD, strlen(REQUEST_HOLD)) == 0)
        return cgram_display_hold(server->display, line + strlen(REQUEST_HOLD), &server->report);
    if (strcmp(line, REQUEST_ALIVE) == 0)
        return cgram_display_alive(server->display, &server->report);
    return cgram_error(&server->report, CGRAM_NOWHERE,
                       "a request was not understood; install the same cgram on both machines");
}

bool cgram_display_serve(int input, int output, const atomic_bool *cancel,
                         struct cgram_report *report)
{
    struct server server = {.output = output, .cancel = cancel};
    struct line_reader reader = {0};
    char line[PROTOCOL_LINE_BYTES];
    int failure = 0;

    server.report = (struct cgram_report){.receive = pass_on, .context = &server};
    /* The shell's start-up files may have left a line unfinished. */
    say(&server, "\n", PROTOCOL_GREETING);
    while (!server.deaf && check_not_cancelled(cancel, NULL)) {
        if (line_reader_next(&reader, line)) {
            say(&server, answer(&server, line) ? "ok" : "failed", "");
            continue;
        }
        struct system_source sources[] = {{.event = SYSTEM_INPUT, .descriptor = input},
                                          {.event = SYSTEM_INTERRUPT}};

        system_wait(sources, cancel ? 2 : 1, SYSTEM_NEVER);
        if (!sources[0].ready)
            continue;
        long got = line_reader_fill(&reader, input);
        failure = got < 0 && errno != EINTR && errno != EAGAIN ? errno : 0;
        if (got == 0 || failure)
            break;
    }
    cgram_display_close(server.display, report);
    if (failure)
        return cgram_error(report, CGRAM_NOWHERE, "cannot read requests: %s", strerror(failure));
    return !server.deaf ||
           cgram_error(report, CGRAM_NOWHERE, "cannot write an answer: %s", strerror(server.deaf));
}
