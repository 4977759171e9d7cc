/* What the files for Windows share. A descriptor is the C library's, but only its handle is used,
 * so that no byte is ever translated. */
#ifndef CGRAM_SYSTEM_WIN32_H
#define CGRAM_SYSTEM_WIN32_H

#include "system/internal.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

#include <errno.h>

/* Set errno, and return false. */
bool fail_with(int number);
bool fail_with_last_error(void);

/* For the caller to free, or NULL. A size of -1 takes the text with its closing zero. */
wchar_t *to_wide(const char *text, int size, int *wide_size);
char *to_utf8(const wchar_t *wide, int wide_size, int *size);

/* A path as Windows' calls take it, however long. */
bool widen_path(const char *path, wchar_t wide[SYSTEM_PATH_BYTES]);
/* Opens an existing file or folder, and lets other programs read, write and delete it. */
HANDLE open_shared(const wchar_t *path, DWORD access);
bool final_path(HANDLE handle, wchar_t path[SYSTEM_PATH_BYTES]);

HANDLE handle_of(int descriptor);
/* Takes over the handle, also when it fails with -1. */
int descriptor_of(HANDLE handle);

bool is_console(HANDLE handle);
/* `size` must be enough for one character. */
long console_read(HANDLE handle, char *bytes, size_t size);
long console_write(HANDLE handle, const void *bytes, size_t size);

/* Starts to read standard input in the background. True once system_read() would not block. */
bool stdin_read_ahead(void);

bool is_interrupted(void);

#endif
