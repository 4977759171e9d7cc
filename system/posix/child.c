/* Sockets, not pipes: writing to a child that has ended must not raise SIGPIPE in the caller. */
#include "system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* NOLINTNEXTLINE(readability-redundant-declaration): only glibc declares it. */
extern char **environ;

static bool make_pair(int ends[2])
{
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
#ifdef SO_NOSIGPIPE
    setsockopt(ends[0], SOL_SOCKET, SO_NOSIGPIPE, &(int){1}, sizeof(int));
#endif
    return true;
}

static void close_pair(int one, int other)
{
    if (one >= 0)
        close(one);
    if (other >= 0)
        close(other);
}

static int spawn(pid_t *process, char *const arguments[], int in_out, int errors)
{
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);

    if (failure)
        return failure;
    for (int target = STDIN_FILENO; target <= STDERR_FILENO && !failure; target++)
        failure = posix_spawn_file_actions_adddup2(
            &actions, target == STDERR_FILENO ? errors : in_out, target);
    if (!failure)
        failure = posix_spawnp(process, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

bool system_child_start(struct system_child *child, char *const arguments[])
{
    int in_out[2] = {-1, -1}, errors[2] = {-1, -1};
    pid_t process = 0;
    int failure = make_pair(in_out) && make_pair(errors)
                      ? spawn(&process, arguments, in_out[1], errors[1])
                      : errno;

    close_pair(in_out[1], errors[1]);
    if (failure)
        close_pair(in_out[0], errors[0]);
    else
        *child = (struct system_child){in_out[0], in_out[0], errors[0], process};
    errno = failure;
    return !failure;
}

bool system_child_send(struct system_child *child, const void *bytes, size_t size)
{
    for (size_t done = 0; done < size;) {
        ssize_t sent = send(child->input, (const char *)bytes + done, size - done, MSG_NOSIGNAL);

        if (sent < 0 && errno != EINTR)
            return false;
        done += sent < 0 ? 0 : (size_t)sent;
    }
    return true;
}

void system_child_end_input(struct system_child *child)
{
    shutdown(child->input, SHUT_WR);
}

int system_child_stop(struct system_child *child, uint64_t deadline)
{
    pid_t process = (pid_t)child->process, ended;
    int status = 0;

    close_pair(child->output, child->errors);
    while ((ended = waitpid(process, &status, WNOHANG)) == 0 && system_now() < deadline)
        system_sleep_until(system_now() + 5 * SYSTEM_MS);
    if (ended != 0)
        return ended > 0 && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    /* Not SIGKILL: at a password prompt, ssh must restore the terminal's settings. */
    kill(process, SIGTERM);
    while (waitpid(process, NULL, 0) < 0 && errno == EINTR)
        continue;
    return -1;
}
