/* Preloaded into cgram to make one call fail. FAULT is the function's name and the call's number,
 * as in "malloc 3"; "malloc" counts calloc() and realloc() too. With FAULT_KILLS set, the process
 * is killed there. The file "fault-struck" tells that the call was reached. */
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REAL(function) (__extension__(__typeof__(function) *) dlsym(RTLD_NEXT, #function))

static const char *fault;
static long calls_left;

/* Calls before this come from the loader and from the libraries' start-up, and never fail. */
__attribute__((constructor)) static void start(void)
{
    const char *setting = getenv("FAULT"), *space = setting ? strchr(setting, ' ') : NULL;

    if (space) {
        fault = setting;
        calls_left = strtol(space, NULL, 10);
    }
}

static void stop(void)
{
    fault = NULL;
}

static bool strikes(const char *function, int error)
{
    static bool will_stop;

    /* A coverage build allocates at exit without checking. Handlers run in reverse order, so one
     * that is set this late stops the faults before that. */
    if (fault && !will_stop) {
        will_stop = true;
        if (atexit(stop) != 0)
            abort();
    }
    if (!fault || strncmp(fault, function, strlen(function)) != 0 || --calls_left != 0)
        return false;
    close(creat("fault-struck", 0666));
    if (getenv("FAULT_KILLS"))
        raise(SIGKILL);
    errno = error;
    return true;
}

#pragma GCC visibility push(default)

void *malloc(size_t size)
{
    return strikes("malloc", ENOMEM) ? NULL : REAL(malloc)(size);
}

void *calloc(size_t nmemb, size_t size)
{
    return strikes("malloc", ENOMEM) ? NULL : REAL(calloc)(nmemb, size);
}

void *realloc(void *ptr, size_t size)
{
    return strikes("malloc", ENOMEM) ? NULL : REAL(realloc)(ptr, size);
}

/* Takes a little at a time, so that a fault can strike in the middle of a file. */
ssize_t write(int fd, const void *buf, size_t n)
{
    return strikes("write", ENOSPC) ? -1 : REAL(write)(fd, buf, n < 1000 ? n : 1000);
}

int fsync(int fd)
{
    return strikes("fsync", ENOSPC) ? -1 : REAL(fsync)(fd);
}

int rename(const char *old, const char *new)
{
    return strikes("rename", ENOSPC) ? -1 : REAL(rename)(old, new);
}
