#include "remote.h"

#include "driver.h"
#include "system/system.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Logging in may wait for a password. */
#define LOGIN_SECONDS 120
#define ANSWER_SECONDS 30
#define CLOSING_SECONDS 10
/* A long wait is made of short ones, so that `cancel` is seen when another thread sets it. */
#define SLICE (100 * SYSTEM_MS)
/* Any other exit status of ssh is that of the far end's command. */
#define SSH_FAILED 255

struct remote {
    struct system_child ssh;
    bool running;
    bool errors_ended;
    struct line_reader answers;
    struct line_reader errors;
    char last_error[PROTOCOL_LINE_BYTES]; /* the last line of ssh's standard error */
    unsigned answer_seconds;
    const atomic_bool *cancel;
    bool readable;
    bool lost;
    struct cgram_frame last_frame;
    char host[];
};

/* The far end's shell reads this. A leading "~/" is left for it to expand. */
static void write_command(const char *program, struct cgram_buffer *command)
{
    if (strncmp(program, "~/", 2) == 0) {
        cgram_buffer_puts(command, "~/");
        program += 2;
    }
    cgram_buffer_putc(command, '\'');
    for (; *program; program++) {
        if (*program == '\'')
            cgram_buffer_puts(command, "'\\'");
        cgram_buffer_putc(command, *program);
    }
    cgram_buffer_puts(command, "' serve");
}

/* The options overrule what ~/.ssh/config may set for interactive logins. With a terminal, the far
 * end would never see the end of its input. With a RemoteCommand, ssh would refuse ours. */
static bool start_ssh(struct remote *remote, const char *program, struct cgram_report *report)
{
    char ssh[] = "ssh", no_terminal[] = "-T", no_other_command[] = "-oRemoteCommand=none";
    struct cgram_buffer command = {0};

    write_command(program ? program : "cgram", &command);
    char *arguments[] = {ssh, no_terminal, no_other_command, remote->host, command.data, NULL};

    remote->running = command.failed ? cgram_out_of_memory(report)
                                     : system_child_start(&remote->ssh, arguments) ||
                                           cgram_error(report, CGRAM_NOWHERE, "cannot run ssh: %s",
                                                       strerror(errno));
    cgram_buffer_release(&command);
    return remote->running;
}

static struct system_source errors_source(const struct remote *remote)
{
    return (struct system_source){.event = SYSTEM_INPUT,
                                  .descriptor = remote->errors_ended ? -1 : remote->ssh.errors};
}

static void read_errors(struct remote *remote)
{
    char line[PROTOCOL_LINE_BYTES];

    remote->errors_ended = line_reader_fill(&remote->errors, remote->ssh.errors) <= 0;
    while (line_reader_next(&remote->errors, line))
        if (*line)
            memcpy(remote->last_error, line, strlen(line) + 1);
}

static bool report_loss(struct remote *remote, struct cgram_report *report)
{
    struct system_source errors = errors_source(remote);
    uint64_t limit = system_now() + SYSTEM_SECOND;

    remote->lost = true;
    /* ssh's error message may come after its output has closed. */
    while (!remote->errors_ended && system_now() < limit && system_wait(&errors, 1, limit))
        read_errors(remote);
    return cgram_error(report, CGRAM_NOWHERE, "the connection to %s has ended%s%s", remote->host,
                       *remote->last_error ? ": " : "", remote->last_error);
}

static bool next_line(struct remote *remote, char *line, unsigned seconds,
                      struct cgram_report *report)
{
    uint64_t slices = seconds * SYSTEM_SECOND / SLICE;

    while (!line_reader_next(&remote->answers, line)) {
        struct system_source ends[] = {{.event = SYSTEM_INPUT, .descriptor = remote->ssh.output},
                                       errors_source(remote)};

        if (!check_not_cancelled(remote->cancel, report))
            return false;
        if (!system_wait(ends, 2, system_now() + SLICE) && slices-- == 0)
            return cgram_error(report, CGRAM_NOWHERE, "%s has not answered for %u seconds",
                               remote->host, seconds);
        if (ends[1].ready)
            read_errors(remote);
        if (ends[0].ready && line_reader_fill(&remote->answers, remote->ssh.output) <= 0)
            return report_loss(remote, report);
    }
    return true;
}

static const char *after_prefix(const char *line, const char *start)
{
    return strncmp(line, start, strlen(start)) == 0 ? line + strlen(start) : NULL;
}

static void report_message(const struct remote *remote, const char *line,
                           struct cgram_report *report)
{
    const char *error = after_prefix(line, protocol_severity(CGRAM_ERROR));
    const char *warning = after_prefix(line, protocol_severity(CGRAM_WARNING));
    const char *note = after_prefix(line, protocol_severity(CGRAM_NOTE));

    if (error)
        cgram_error(report, CGRAM_NOWHERE, "on %s: %s", remote->host, error);
    if (warning)
        cgram_warning(report, CGRAM_NOWHERE, "on %s: %s", remote->host, warning);
    if (note)
        cgram_note(report, CGRAM_NOWHERE, "on %s: %s", remote->host, note);
}

bool remote_ask(struct remote *remote, const char *request, struct cgram_report *report)
{
    char line[PROTOCOL_LINE_BYTES + 1];

    (void)snprintf(line, sizeof line, "%s\n", request);
    if (remote->lost || !system_child_send(&remote->ssh, line, strlen(line)))
        return report_loss(remote, report);
    while (next_line(remote, line, remote->answer_seconds, report)) {
        if (strcmp(line, "ok") == 0 || strcmp(line, "failed") == 0)
            return strcmp(line, "ok") == 0;
        remote->readable |= strcmp(line, "readable") == 0;
        report_message(remote, line, report);
    }
    /* A late answer must not be taken for the next request's. */
    remote->lost = true;
    return false;
}

/* For a command that ended with no greeting. Each shell has its own message for a missing program,
 * so the exit status decides whether the login worked. */
static void hint_at_program(struct remote *remote, const char *program, struct cgram_report *report)
{
    int status = system_child_stop(&remote->ssh, system_now() + SYSTEM_SECOND);

    remote->running = false;
    if (status < 0 || status == SSH_FAILED)
        return;
    if (program)
        cgram_note(report, CGRAM_NOWHERE,
                   "\"%s\" did not run as cgram there; --ssh-program takes the path of the cgram "
                   "program on %s",
                   program, remote->host);
    else
        cgram_note(report, CGRAM_NOWHERE,
                   "install cgram there, or give its path with --ssh-program");
}

/* Skips anything that the far end's shell prints at login. */
static bool await_greeting(struct remote *remote, const char *program, struct cgram_report *report)
{
    char line[PROTOCOL_LINE_BYTES];

    do {
        if (next_line(remote, line, LOGIN_SECONDS, report))
            continue;
        if (remote->lost)
            hint_at_program(remote, program, report);
        return false;
    } while (!after_prefix(line, PROTOCOL_NAME));
    return strcmp(line, PROTOCOL_GREETING) == 0 ||
           cgram_error(report, CGRAM_NOWHERE,
                       "the cgram on %s speaks another protocol; install the same version on both",
                       remote->host);
}

struct remote *remote_open(const struct cgram_connection *connection,
                           const struct cgram_panel *panel, struct cgram_report *report)
{
    const char *program =
        connection->ssh_program && *connection->ssh_program ? connection->ssh_program : NULL;
    size_t host_size = strlen(connection->ssh_host) + 1;
    struct remote *remote = calloc(1, sizeof *remote + host_size);
    char request[PROTOCOL_LINE_BYTES];

    if (!remote) {
        cgram_out_of_memory(report);
        return NULL;
    }
    memcpy(remote->host, connection->ssh_host, host_size);
    remote->cancel = connection->cancel;
    remote->answer_seconds = ANSWER_SECONDS + (unsigned)connection->slow;
    cgram_frame_init(&remote->last_frame, panel->geometry, CGRAM_CELL_5X8);
    protocol_write_open(connection, panel->name, request);
    if (!start_ssh(remote, program, report) || !await_greeting(remote, program, report))
        remote->lost = true;
    if (remote->lost || !remote_ask(remote, request, report)) {
        remote_close(remote, report);
        return NULL;
    }
    return remote;
}

/* The far end closes the device when its input ends. This waits for that, so that the next
 * connection finds the device free. */
void remote_close(struct remote *remote, struct cgram_report *report)
{
    uint64_t limit = system_now() + CLOSING_SECONDS * SYSTEM_SECOND;
    char line[PROTOCOL_LINE_BYTES];

    if (!remote->lost) {
        remote->cancel = NULL;
        system_child_end_input(&remote->ssh);
        while (system_now() < limit && next_line(remote, line, CLOSING_SECONDS, NULL))
            report_message(remote, line, report);
    }
    if (remote->running)
        system_child_stop(&remote->ssh, 0);
    free(remote);
}

bool remote_show(struct remote *remote, const struct cgram_frame *frame, unsigned flags,
                 struct cgram_report *report)
{
    char request[PROTOCOL_LINE_BYTES];

    remote->last_frame = *frame;
    protocol_write_show(frame, flags, request);
    return remote_ask(remote, request, report);
}

bool remote_hold(struct remote *remote, const char *wire, struct cgram_report *report)
{
    char request[32];

    (void)snprintf(request, sizeof request, REQUEST_HOLD "%s", wire);
    return remote_ask(remote, request, report);
}

const struct cgram_frame *remote_last_frame(const struct remote *remote)
{
    return &remote->last_frame;
}

bool remote_can_verify(const struct remote *remote)
{
    return remote->readable;
}

int remote_descriptor(const struct remote *remote)
{
    return remote->ssh.output;
}
