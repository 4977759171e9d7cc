#include "connection.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

const struct flag connection_flags[] = {
    {"ssh", 0, "HOST", "The bus is on this host, where ssh runs cgram", INTO(connection.ssh_host)},
    {"ssh-program", 0, "PATH", "Where cgram is on that host", INTO(connection.ssh_program)},
    {"slow", 0, "FACTOR", "Stretch every wait, for long wires and slow clones",
     INTO(connection.slow), RANGE(1, CGRAM_MAX_SLOW)},
    {"trace", 0, "OUT.vcd", "Record the pins, for PulseView or GTKWave", INTO(connection.trace)},
    {0},
};

static void keep_text(void *context, const struct cgram_message *message)
{
    (void)snprintf(context, CGRAM_MESSAGE_BYTES, "%s", message->text);
}

/* A device that got the number of a closed standard stream would be sent all that is printed. Each
 * stand-in is open the wrong way round, so that using it still fails. */
static void fill_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

enum exit_status connection_read(const struct arguments *arguments,
                                 struct cgram_connection *connection)
{
    char problem[CGRAM_MESSAGE_BYTES] = "";
    struct cgram_report report = {.receive = keep_text, .context = problem};

    fill_closed_streams();
    *connection = arguments->connection;
    if (connection->ssh_host && !connection->bus)
        return usage_error(arguments, "--ssh needs the bus on that host, such as --gpio or --i2c");
    if (connection->ssh_program && !connection->ssh_host)
        return usage_error(arguments, "--ssh-program needs --ssh");
    if (!cgram_connection_check(connection, &report))
        return usage_error(arguments, "%s", problem);
    return EXIT_DONE;
}

static atomic_bool interrupted;
static int wake_pipe[2] = {-1, -1};

static void on_signal(int number)
{
    int saved = errno;

    (void)number;
    if (!atomic_exchange(&interrupted, true))
        (void)!write(wake_pipe[1], "", 1);
    errno = saved;
}

const atomic_bool *interrupt_catch(int *wake)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = on_signal}, before;

    /* Without the pipe, a signal still interrupts the wait that it comes in. */
    if (wake)
        *wake = pipe2(wake_pipe, O_CLOEXEC) == 0 ? wake_pipe[0] : -1;
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        /* nohup's wish holds. */
        bool kept = numbers[i] == SIGHUP && sigaction(SIGHUP, NULL, &before) == 0 &&
                    before.sa_handler == SIG_IGN;

        if (!kept)
            sigaction(numbers[i], &action, NULL);
    }
    return &interrupted;
}
