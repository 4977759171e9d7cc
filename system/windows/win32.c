#include "win32.h"

#include <fcntl.h>
#include <io.h>
#include <stdlib.h>

static const struct {
    DWORD error;
    int number;
} errors[] = {
    {ERROR_FILE_NOT_FOUND, ENOENT},
    {ERROR_PATH_NOT_FOUND, ENOENT},
    {ERROR_INVALID_DRIVE, ENOENT},
    {ERROR_BAD_NETPATH, ENOENT},
    {ERROR_BAD_NET_NAME, ENOENT},
    {ERROR_BAD_PATHNAME, ENOENT},
    {ERROR_INVALID_NAME, ENOENT},
    {ERROR_DIRECTORY, ENOTDIR},
    {ERROR_ACCESS_DENIED, EACCES},
    {ERROR_WRITE_PROTECT, EROFS},
    {ERROR_SHARING_VIOLATION, EBUSY},
    {ERROR_LOCK_VIOLATION, EBUSY},
    {ERROR_FILE_EXISTS, EEXIST},
    {ERROR_ALREADY_EXISTS, EEXIST},
    {ERROR_DISK_FULL, ENOSPC},
    {ERROR_HANDLE_DISK_FULL, ENOSPC},
    {ERROR_BROKEN_PIPE, EPIPE},
    {ERROR_NO_DATA, EPIPE},
    {ERROR_PIPE_NOT_CONNECTED, EPIPE},
    {ERROR_INVALID_HANDLE, EBADF},
    {ERROR_NOT_ENOUGH_MEMORY, ENOMEM},
    {ERROR_OUTOFMEMORY, ENOMEM},
    {ERROR_TOO_MANY_OPEN_FILES, EMFILE},
    {ERROR_FILENAME_EXCED_RANGE, ENAMETOOLONG},
    {ERROR_INSUFFICIENT_BUFFER, ENAMETOOLONG},
    {ERROR_NO_UNICODE_TRANSLATION, EILSEQ},
    {ERROR_BAD_EXE_FORMAT, ENOEXEC},
    {ERROR_DEVICE_NOT_CONNECTED, ENODEV},
    {ERROR_DEVICE_REMOVED, ENODEV},
};

bool fail_with(int number)
{
    errno = number;
    return false;
}

bool fail_with_last_error(void)
{
    DWORD error = GetLastError();

    for (size_t i = 0; i < ARRAYSIZE(errors); i++)
        if (errors[i].error == error)
            return fail_with(errors[i].number);
    return fail_with(EIO);
}

wchar_t *to_wide(const char *text, int size, int *wide_size)
{
    int count = MultiByteToWideChar(CP_UTF8, 0, text, size, NULL, 0);
    wchar_t *wide = calloc((size_t)count + 1, sizeof *wide);

    if (wide)
        MultiByteToWideChar(CP_UTF8, 0, text, size, wide, count);
    if (wide_size)
        *wide_size = count;
    return wide;
}

char *to_utf8(const wchar_t *wide, int wide_size, int *size)
{
    int count = WideCharToMultiByte(CP_UTF8, 0, wide, wide_size, NULL, 0, NULL, NULL);
    char *text = calloc((size_t)count + 1, 1);

    if (text)
        WideCharToMultiByte(CP_UTF8, 0, wide, wide_size, text, count, NULL, NULL);
    if (size)
        *size = count;
    return text;
}

HANDLE handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor);
}

int descriptor_of(HANDLE handle)
{
    int descriptor = _open_osfhandle((intptr_t)handle, O_BINARY | O_NOINHERIT);

    if (descriptor < 0)
        CloseHandle(handle);
    return descriptor;
}
