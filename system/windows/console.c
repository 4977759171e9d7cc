/* The console speaks UTF-16. Changing its code page would outlast a cgram that is killed. */
#include "win32.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#define LINE_UNITS 4096
#define CTRL_Z 0x1a

/* Only a read lets the user see and edit a line, and it blocks until Enter. So a thread reads. */
static struct {
    HANDLE reader;
    char bytes[3 * LINE_UNITS];
    size_t size, taken;
    int failure;
    bool complete;
} line;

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
    bool well = wide || fail_with(ENOMEM);

    for (DWORD done = 0, written = 0; well && done < (DWORD)count; done += written)
        well = WriteConsoleW(handle, wide + done, (DWORD)count - done, &written, NULL) ||
               fail_with_last_error();
    free(wide);
    return well ? taken : -1;
}

static DWORD WINAPI read_line(void *console)
{
    wchar_t wide[LINE_UNITS];
    DWORD count = 0;

    line.size = line.taken = 0;
    line.failure = 0;
    if (!ReadConsoleW(console, wide, LINE_UNITS, &count, NULL))
        line.failure = GetLastError() == ERROR_OPERATION_ABORTED ? EINTR : EIO;
    else if (count == 0)
        line.failure = EINTR;
    else if (wide[0] != CTRL_Z)
        line.size = (size_t)WideCharToMultiByte(CP_UTF8, 0, wide, (int)count, line.bytes,
                                                sizeof line.bytes, NULL, NULL);
    return 0;
}

static bool await_line(HANDLE console, DWORD ms)
{
    if (line.complete)
        return true;
    if (!line.reader)
        line.reader = CreateThread(NULL, 0, read_line, console, 0, NULL);
    if (!line.reader)
        line.failure = ENOMEM;
    else if (WaitForSingleObject(line.reader, ms) == WAIT_TIMEOUT)
        return false;
    else
        CloseHandle(line.reader);
    line.reader = NULL;
    line.complete = true;
    return true;
}

bool console_has_input(HANDLE handle)
{
    return await_line(handle, 0);
}

long console_read(HANDLE handle, void *bytes, size_t size)
{
    await_line(handle, INFINITE);
    if (size > line.size - line.taken)
        size = line.size - line.taken;
    memcpy(bytes, line.bytes + line.taken, size);
    line.taken += size;
    line.complete = line.taken < line.size;
    errno = line.failure;
    return line.failure ? -1 : (long)size;
}
