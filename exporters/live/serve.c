/* The far end of --ssh. */
#include "display.h"
#include "driver.h"
#include "protocol.h"
#include "system/system.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

struct server {
    int output;
    int write_error; /* the errno of a failed write, or 0 */
    const atomic_bool *cancel;
    struct cgram_report report;
    struct cgram_panel panel;
    struct cgram_display *display;
};

static void send_line(struct server *server, const char *word, const char *text)
{
    char line[PROTOCOL_LINE_BYTES];

    (void)snprintf(line, sizeof line, "%s%s\n", word, text);
    if (!system_write_all(server->output, line, strlen(line)))
        server->write_error = errno;
}

static void send_message(void *context, const struct cgram_message *message)
{
    send_line(context, protocol_severity(message->severity), message->text);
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
        send_line(server, "readable", "");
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
    int read_error = 0;

    server.report = (struct cgram_report){.receive = send_message, .context = &server};
    /* The shell's start-up files may have left a line unfinished. */
    send_line(&server, "\n", PROTOCOL_GREETING);
    while (!server.write_error && check_not_cancelled(cancel, NULL)) {
        if (line_reader_next(&reader, line)) {
            send_line(&server, answer(&server, line) ? "ok" : "failed", "");
            continue;
        }
        struct system_source sources[] = {{.event = SYSTEM_INPUT, .descriptor = input},
                                          {.event = SYSTEM_INTERRUPT}};

        system_wait(sources, cancel ? 2 : 1, SYSTEM_NEVER);
        if (!sources[0].ready)
            continue;
        long got = line_reader_fill(&reader, input);
        read_error = got < 0 && errno != EINTR && errno != EAGAIN ? errno : 0;
        if (got == 0 || read_error)
            break;
    }
    cgram_display_close(server.display, &server.report);
    if (read_error)
        return cgram_error(report, CGRAM_NOWHERE, "cannot read requests: %s", strerror(read_error));
    return !server.write_error || cgram_error(report, CGRAM_NOWHERE, "cannot write an answer: %s",
                                              strerror(server.write_error));
}
