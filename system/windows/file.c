#include "win32.h"

#include <string.h>

HANDLE open_shared(const wchar_t *path, DWORD access)
{
    HANDLE handle =
        CreateFileW(path, access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                    OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, NULL);

    if (handle == INVALID_HANDLE_VALUE)
        fail_with_last_error();
    return handle;
}

static uint64_t join(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

/* Some network drives give files no number, so a hash of the path serves as one. */
static uint64_t number_from_path(HANDLE handle)
{
    wchar_t path[SYSTEM_PATH_BYTES];
    uint64_t number = 0;

    for (const wchar_t *at = final_path(handle, path) ? path : L""; *at; at++)
        number = number * 65599 + *at;
    return number;
}

static bool describe(HANDLE handle, struct system_file *file)
{
    BY_HANDLE_FILE_INFORMATION facts;

    *file = (struct system_file){0};
    if (GetFileType(handle) != FILE_TYPE_DISK)
        return true;
    if (!GetFileInformationByHandle(handle, &facts))
        return fail_with_last_error();
    *file = (struct system_file){
        .regular = !(facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY),
        .mode = facts.dwFileAttributes & (FILE_ATTRIBUTE_DIRECTORY | FILE_ATTRIBUTE_READONLY),
        .volume = facts.dwVolumeSerialNumber,
        .number = join(facts.nFileIndexHigh, facts.nFileIndexLow),
        .size = join(facts.nFileSizeHigh, facts.nFileSizeLow),
        .modified = join(facts.ftLastWriteTime.dwHighDateTime, facts.ftLastWriteTime.dwLowDateTime),
    };
    if (file->number == 0)
        file->number = number_from_path(handle);
    return true;
}

static HANDLE open_path(const char *path, DWORD access)
{
    HANDLE process = GetCurrentProcess(), copy = INVALID_HANDLE_VALUE;
    wchar_t wide[SYSTEM_PATH_BYTES];

    if (strcmp(path, "/dev/stdin") != 0)
        return widen_path(path, wide) ? open_shared(wide, access) : INVALID_HANDLE_VALUE;
    if (DuplicateHandle(process, handle_of(SYSTEM_STDIN), process, &copy, 0, FALSE,
                        DUPLICATE_SAME_ACCESS))
        return copy;
    fail_with_last_error();
    return INVALID_HANDLE_VALUE;
}

bool system_file_find(const char *path, struct system_file *file)
{
    HANDLE handle = open_path(path, FILE_READ_ATTRIBUTES);

    if (handle == INVALID_HANDLE_VALUE)
        return false;
    bool found = describe(handle, file);
    CloseHandle(handle);
    return found;
}

int system_file_open(const char *path)
{
    HANDLE handle = open_path(path, GENERIC_READ);
    struct system_file file;

    if (handle == INVALID_HANDLE_VALUE)
        return -1;
    if (!describe(handle, &file) || !(file.mode & FILE_ATTRIBUTE_DIRECTORY))
        return descriptor_of(handle);
    CloseHandle(handle);
    errno = EISDIR;
    return -1;
}
