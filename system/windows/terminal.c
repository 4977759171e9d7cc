/* The console is read and written as UTF-16. Its code page is left alone, since a change would stay
 * if cgram were killed. */
#include "win32.h"

#include <limits.h>
#include <stdlib.h>

#define LINE_UNITS 4096
#define CTRL_Z 0x1a

static DWORD mode_before;

bool is_console(HANDLE handle)
{
    return GetFileType(handle) == FILE_TYPE_CHAR && GetConsoleMode(handle, &(DWORD){0});
}

bool system_is_terminal(int descriptor)
{
    return is_console(handle_of(descriptor));
}

static void restore_mode(void)
{
    SetConsoleMode(handle_of(SYSTEM_STDOUT), mode_before);
}

bool system_takes_escapes(unsigned *columns)
{
    HANDLE console = handle_of(SYSTEM_STDOUT);
    CONSOLE_SCREEN_BUFFER_INFO screen;
    DWORD mode = 0, needed = ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;

    *columns = 0;
    if (!GetConsoleMode(console, &mode) || !GetConsoleScreenBufferInfo(console, &screen))
        return false;
    *columns = (unsigned)(screen.srWindow.Right - screen.srWindow.Left + 1);
    if ((mode & needed) == needed)
        return true;
    mode_before = mode;
    return atexit(restore_mode) == 0 && SetConsoleMode(console, mode | needed);
}

long console_write(HANDLE handle, const void *bytes, size_t size)
{
    int count = 0, taken = size < INT_MAX ? (int)size : INT_MAX;
    wchar_t *wide = to_wide(bytes, taken, &count);
    bool ok = wide || fail_with(ENOMEM);

    for (DWORD done = 0, written = 0; ok && done < (DWORD)count; done += written)
        ok = WriteConsoleW(handle, wide + done, (DWORD)count - done, &written, NULL) ||
             fail_with_last_error();
    free(wide);
    return ok ? taken : -1;
}

long console_read(HANDLE handle, char *bytes, size_t size)
{
    wchar_t wide[LINE_UNITS];
    DWORD count = 0, room = size / 3 < LINE_UNITS ? (DWORD)size / 3 : LINE_UNITS;
    bool read = ReadConsoleW(handle, wide, room, &count, NULL);

    if (!read || count == 0) {
        /* Ctrl-C ends a read in either of two ways. */
        errno = read || GetLastError() == ERROR_OPERATION_ABORTED ? EINTR : EIO;
        return -1;
    }
    return wide[0] == CTRL_Z ? 0
                             : WideCharToMultiByte(CP_UTF8, 0, wide, (int)count, bytes,
                                                   3 * (int)room, NULL, NULL);
}
