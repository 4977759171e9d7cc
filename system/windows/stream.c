#include "win32.h"

#include <io.h>

#define MOST_AT_ONCE (1U << 20)

static DWORD at_once(size_t size)
{
    return size < MOST_AT_ONCE ? (DWORD)size : MOST_AT_ONCE;
}

static long not_yet(void)
{
    errno = EAGAIN;
    return -1;
}

long system_read(int descriptor, void *bytes, size_t size)
{
    HANDLE handle = handle_of(descriptor);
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
