#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static atomic_bool interrupted;
static int wake_pipe[2] = {-1, -1};

/* A device that got the number of a closed standard stream would be sent all that is printed. Each
 * stand-in is open the wrong way round, so that using it still fails. */
static void fill_closed_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0)
            (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

void system_start(int *argc, char ***argv)
{
    (void)argc;
    (void)argv;
    fill_closed_streams();
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static void on_signal(int number)
{
    int saved = errno;

    (void)number;
    if (!atomic_exchange(&interrupted, true))
        (void)!write(wake_pipe[1], "", 1);
    errno = saved;
}

const atomic_bool *system_catch_interrupts(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = on_signal}, before;

    /* Without the pipe, a signal still interrupts the wait that it comes in. */
    if (wake_pipe[0] < 0 && pipe(wake_pipe) == 0) {
        fcntl(wake_pipe[0], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[1], F_SETFD, FD_CLOEXEC);
    }
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        /* nohup's wish holds. */
        bool kept = numbers[i] == SIGHUP && sigaction(SIGHUP, NULL, &before) == 0 &&
                    before.sa_handler == SIG_IGN;

        if (!kept)
            sigaction(numbers[i], &action, NULL);
    }
    return &interrupted;
}

int source_descriptor(const struct system_source *source)
{
    return source->event == SYSTEM_INTERRUPT ? wake_pipe[0] : source->descriptor;
}

bool source_is_interrupted(const struct system_source *source)
{
    return source->event == SYSTEM_INTERRUPT && atomic_load(&interrupted);
}
