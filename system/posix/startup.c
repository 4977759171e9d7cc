#include "posix.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static atomic_bool interrupted;
static int wake_pipe[2] = {-1, -1};

/* If a standard stream is closed, a device could get its number and receive all that is printed. So
 * /dev/null takes the number. It is opened in the wrong direction, so that using the stream still
 * fails. */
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

    /* If the pipe cannot be made, a signal still ends a wait that is under way. */
    if (wake_pipe[0] < 0 && pipe(wake_pipe) == 0) {
        fcntl(wake_pipe[0], F_SETFD, FD_CLOEXEC);
        fcntl(wake_pipe[1], F_SETFD, FD_CLOEXEC);
    }
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        /* nohup starts a program with SIGHUP ignored, and it must stay ignored. */
        bool ignored = numbers[i] == SIGHUP && sigaction(SIGHUP, NULL, &before) == 0 &&
                       before.sa_handler == SIG_IGN;

        if (!ignored)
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
