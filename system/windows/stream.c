#include "win32.h"

#include <io.h>
#include <string.h>

#define MOST_AT_ONCE (1U << 20)

/* The user can see and edit a line on the console only during a read, which blocks until Enter. So
 * a thread reads ahead. It also serves a pipe on which PeekNamedPipe() fails. */
static struct {
    HANDLE thread;
    bool complete;
    char bytes[65536];
    long size, taken; /* the size is as system_read() returns it */
    int failure;
} ahead;

static DWORD at_once(size_t size)
{
    return size < MOST_AT_ONCE ? (DWORD)size : MOST_AT_ONCE;
}

static long not_yet(void)
{
    errno = EAGAIN;
    return -1;
}

static long read_handle(HANDLE handle, void *bytes, size_t size)
{
    DWORD got = 0;

    if (is_console(handle))
        return console_read(handle, bytes, size);
    if (!ReadFile(handle, bytes, at_once(size), &got, NULL)) {
        fail_with_last_error();
        return errno == EPIPE ? 0 : -1;
    }
    if (got > 0 || size == 0)
        return (long)got;
    /* A serial port has no end. */
    return GetFileType(handle) == FILE_TYPE_CHAR && GetCommTimeouts(handle, &(COMMTIMEOUTS){0})
               ? not_yet()
               : 0;
}

static DWORD WINAPI fill_ahead(void *unused)
{
    (void)unused;
    ahead.taken = 0;
    ahead.size = read_handle(handle_of(SYSTEM_STDIN), ahead.bytes, sizeof ahead.bytes);
    ahead.failure = errno;
    return 0;
}

static bool await_ahead(DWORD ms)
{
    if (ahead.complete)
        return true;
    if (!ahead.thread)
        ahead.thread = CreateThread(NULL, 0, fill_ahead, NULL, 0, NULL);
    if (!ahead.thread)
        fill_ahead(NULL);
    else if (WaitForSingleObject(ahead.thread, ms) == WAIT_TIMEOUT)
        return false;
    else
        CloseHandle(ahead.thread);
    ahead.thread = NULL;
    ahead.complete = true;
    return true;
}

bool stdin_read_ahead(void)
{
    return await_ahead(0);
}

long system_read(int descriptor, void *bytes, size_t size)
{
    if (descriptor != SYSTEM_STDIN ||
        !(ahead.thread || ahead.complete || system_is_terminal(descriptor)))
        return read_handle(handle_of(descriptor), bytes, size);
    await_ahead(INFINITE);
    if (ahead.size < 0) {
        ahead.complete = false;
        errno = ahead.failure;
        return -1;
    }

    long left = ahead.size - ahead.taken, count = size < (size_t)left ? (long)size : left;

    memcpy(bytes, ahead.bytes + ahead.taken, (size_t)count);
    ahead.taken += count;
    ahead.complete = count < left;
    return count;
}

long system_write(int descriptor, const void *bytes, size_t size)
{
    HANDLE handle = handle_of(descriptor);
    DWORD written = 0;

    if (is_console(handle))
        return console_write(handle, bytes, size);
    if (!WriteFile(handle, bytes, at_once(size), &written, NULL) &&
        GetLastError() != ERROR_SEM_TIMEOUT) {
        fail_with_last_error();
        return -1;
    }
    return written > 0 || size == 0 ? (long)written : not_yet();
}

void system_close(int descriptor)
{
    _close(descriptor);
}
