#include "win32.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>

/* Prefixes that lift the limit of MAX_PATH characters. */
#define LONG_PATH L"\\\\?\\"
#define LONG_SHARE L"\\\\?\\UNC\\"
/* Leaves room under that limit for the name of a temporary file. */
#define LONGEST_PLAIN_PATH 200

const char system_separators[] = "/\\";

static bool is_separator(char character)
{
    return character == '/' || character == '\\';
}

size_t system_root_size(const char *path)
{
    size_t size = 2;

    if (isalpha((unsigned char)path[0]) && path[1] == ':')
        return size + is_separator(path[size]);
    if (!is_separator(path[0]) || !is_separator(path[1]))
        return is_separator(path[0]);
    /* The host, then the share. */
    for (int part = 0; part < 2; part++) {
        size += strcspn(path + size, system_separators);
        size += path[size] != '\0';
    }
    return size;
}

bool widen_path(const char *path, wchar_t wide[SYSTEM_PATH_BYTES])
{
    wchar_t full[SYSTEM_PATH_BYTES - ARRAYSIZE(LONG_SHARE)];

    /* A Makefile that is shared with other systems may name it. */
    if (strcmp(path, "/dev/null") == 0)
        path = "NUL";
    if (!MultiByteToWideChar(CP_UTF8, MB_ERR_INVALID_CHARS, path, -1, wide, SYSTEM_PATH_BYTES))
        return fail_with_last_error();

    DWORD size = GetFullPathNameW(wide, ARRAYSIZE(full), full, NULL);

    if (size >= ARRAYSIZE(full))
        return fail_with(ENAMETOOLONG);
    if (size <= LONGEST_PLAIN_PATH || wcsncmp(full, LONG_PATH, wcslen(LONG_PATH)) == 0)
        return true;

    bool on_share = wcsncmp(full, L"\\\\", 2) == 0;

    wcscat(wcscpy(wide, on_share ? LONG_SHARE : LONG_PATH), full + (on_share ? 2 : 0));
    return true;
}

bool final_path(HANDLE handle, wchar_t path[SYSTEM_PATH_BYTES])
{
    DWORD size = GetFinalPathNameByHandleW(handle, path, SYSTEM_PATH_BYTES, 0);

    return size > 0 && size < SYSTEM_PATH_BYTES;
}

bool system_real_path(const char *path, char real[SYSTEM_PATH_BYTES])
{
    wchar_t given[SYSTEM_PATH_BYTES], wide[SYSTEM_PATH_BYTES], *start = wide;
    HANDLE handle = widen_path(path, given) ? open_shared(given, 0) : INVALID_HANDLE_VALUE;

    if (handle == INVALID_HANDLE_VALUE)
        return false;
    /* Some virtual drives cannot give a final path. */
    bool found = final_path(handle, wide) || GetFullPathNameW(given, ARRAYSIZE(wide), wide, NULL);

    CloseHandle(handle);
    if (!found)
        return fail_with(EIO);
    if (wcsncmp(wide, LONG_SHARE, wcslen(LONG_SHARE)) == 0) {
        start += wcslen(LONG_SHARE) - 2;
        *start = L'\\';
    } else if (wcsncmp(wide, LONG_PATH, wcslen(LONG_PATH)) == 0) {
        start += wcslen(LONG_PATH);
    }
    if (!WideCharToMultiByte(CP_UTF8, 0, start, -1, real, SYSTEM_PATH_BYTES, NULL, NULL))
        return fail_with_last_error();
    for (char *at = strchr(real, '\\'); at; at = strchr(at, '\\'))
        *at = '/';
    return true;
}
