/* Replaces a file in one step. ReplaceFile() takes three, and for a moment the file is missing. */
#include "win32.h"

#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define MAX_TEMPORARY_NAMES 100
#define TEMPORARY_PATH_UNITS (SYSTEM_PATH_BYTES + 64)
/* A virus scanner, an indexer or a compiler may have either file open for a moment. */
#define RENAME_TRIES 20
#define RENAME_PAUSE_MS 50
#define KEPT_ATTRIBUTES (FILE_ATTRIBUTE_HIDDEN | FILE_ATTRIBUTE_NOT_CONTENT_INDEXED)

/* Closes the handle. Waiting for the disk matters only where a power cut could lose a file. */
static bool fill(HANDLE handle, const void *bytes, size_t size, bool await_disk)
{
    if (handle == INVALID_HANDLE_VALUE)
        return fail_with_last_error();

    int descriptor = descriptor_of(handle);
    bool done = descriptor >= 0 && system_write_all(descriptor, bytes, size) &&
                (!await_disk || FlushFileBuffers(handle) || fail_with_last_error());
    int failure = errno;

    if (descriptor >= 0)
        system_close(descriptor);
    return done || fail_with(failure);
}

static bool write_in_place(const wchar_t *path, DWORD disposition, const void *bytes, size_t size)
{
    return fill(CreateFileW(path, GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, NULL,
                            disposition, 0, NULL),
                bytes, size, false);
}

/* Who may use the file, for the caller to free. NULL on a drive that keeps no such list. */
static void *access_list(const wchar_t *path)
{
    DWORD size = 0;

    GetFileSecurityW(path, DACL_SECURITY_INFORMATION, NULL, 0, &size);

    void *list = size > 0 ? malloc(size) : NULL;

    if (list && GetFileSecurityW(path, DACL_SECURITY_INFORMATION, list, size, &size))
        return list;
    free(list);
    return NULL;
}

static HANDLE create_beside(const wchar_t *path, bool exists, wchar_t *temporary)
{
    SECURITY_ATTRIBUTES security = {sizeof security, exists ? access_list(path) : NULL, FALSE};
    DWORD attributes = exists ? GetFileAttributesW(path) & KEPT_ATTRIBUTES : 0, error;
    int folder = (int)wcslen(path), attempt = 0;
    HANDLE handle;

    while (folder > 0 && !wcschr(L"/\\:", path[folder - 1]))
        folder--;
    do {
        swprintf(temporary, TEMPORARY_PATH_UNITS, L"%.*ls.cgram-%lu-%d.tmp", folder, path,
                 GetCurrentProcessId(), attempt);
        handle = CreateFileW(temporary, GENERIC_WRITE, 0, &security, CREATE_NEW, attributes, NULL);
        error = GetLastError();
    } while (handle == INVALID_HANDLE_VALUE && error == ERROR_FILE_EXISTS &&
             attempt++ < MAX_TEMPORARY_NAMES);
    free(security.lpSecurityDescriptor);
    SetLastError(error);
    return handle;
}

static bool rename_over(const wchar_t *temporary, const wchar_t *path)
{
    for (int tries = 1; !MoveFileExW(temporary, path, MOVEFILE_REPLACE_EXISTING); tries++) {
        fail_with_last_error();
        if ((errno != EACCES && errno != EBUSY) || tries == RENAME_TRIES)
            return false;
        Sleep(RENAME_PAUSE_MS);
    }
    return true;
}

static bool replace(const wchar_t *path, bool exists, const void *bytes, size_t size)
{
    wchar_t temporary[TEMPORARY_PATH_UNITS];
    HANDLE handle = create_beside(path, exists, temporary);

    if (handle == INVALID_HANDLE_VALUE)
        return fail_with_last_error();
    if (fill(handle, bytes, size, exists) && rename_over(temporary, path))
        return true;
    DeleteFileW(temporary);
    return false;
}

/* Renaming over a link would replace the link. */
static const wchar_t *follow_links(const wchar_t *path, wchar_t target[SYSTEM_PATH_BYTES])
{
    HANDLE handle = open_shared(path, 0);

    if (handle == INVALID_HANDLE_VALUE)
        return path;
    bool found = final_path(handle, target);
    CloseHandle(handle);
    return found ? target : path;
}

bool system_file_write(const char *path, const void *bytes, size_t size)
{
    wchar_t wide[SYSTEM_PATH_BYTES], target[SYSTEM_PATH_BYTES];
    struct system_file old;

    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0)
        return system_write_all(SYSTEM_STDOUT, bytes, size);
    if (!widen_path(path, wide))
        return false;
    /* Even checking a named pipe's attributes would use up its one connection. */
    if (GetFullPathNameW(wide, ARRAYSIZE(target), target, NULL) &&
        wcsncmp(target, L"\\\\.\\", 4) == 0)
        return write_in_place(wide, OPEN_EXISTING, bytes, size);
    if (!system_file_find(path, &old)) {
        if (errno != ENOENT)
            return false;
        /* If the name exists but the file does not, it is a link to a file that must be created. */
        return GetFileAttributesW(wide) == INVALID_FILE_ATTRIBUTES
                   ? replace(wide, false, bytes, size)
                   : write_in_place(wide, OPEN_ALWAYS, bytes, size);
    }
    if (old.mode & FILE_ATTRIBUTE_DIRECTORY)
        return fail_with(EISDIR);
    if (!old.regular)
        return write_in_place(wide, OPEN_EXISTING, bytes, size);
    if (file_holds(path, bytes, size))
        return true;
    if (old.mode & FILE_ATTRIBUTE_READONLY)
        return fail_with(EACCES);
    return replace(follow_links(wide, target), true, bytes, size);
}
