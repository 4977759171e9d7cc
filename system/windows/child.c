#include "win32.h"

#include <stdlib.h>
#include <string.h>

#define STREAMS 3

/* The child's C library splits the line into arguments again. Inside quotes, backslashes must be
 * doubled before a quote, and only there. */
static char *append_quoted(char *end, const char *argument)
{
    size_t backslashes = 0;

    *end++ = '"';
    for (;; argument++) {
        if (*argument == '"' || *argument == '\0') {
            backslashes += *argument == '"';
            end = (char *)memset(end, '\\', backslashes) + backslashes;
        }
        if (*argument == '\0')
            return stpcpy(end, "\" ");
        backslashes = *argument == '\\' ? backslashes + 1 : 0;
        *end++ = *argument;
    }
}

static wchar_t *command_line(char *const arguments[])
{
    size_t room = 1;

    for (size_t i = 0; arguments[i]; i++)
        room += 2 * strlen(arguments[i]) + 3;

    char *line = malloc(room), *end = line;

    for (size_t i = 0; line && arguments[i]; i++)
        end = append_quoted(end, arguments[i]);

    wchar_t *wide = line ? to_wide(line, (int)(end - line) - 1, NULL) : NULL;

    free(line);
    return wide;
}

/* CreateProcess() alone would first search the working folder, which may hold an untrusted
 * program. */
static bool find_program(const char *name, wchar_t program[SYSTEM_PATH_BYTES])
{
    const wchar_t *folders = _wgetenv(L"PATH");
    wchar_t wide[SYSTEM_PATH_BYTES];

    return (folders && *folders && widen_path(name, wide) &&
            SearchPathW(folders, wide, L".exe", SYSTEM_PATH_BYTES, program, NULL)) ||
           fail_with(ENOENT);
}

static bool make_pipe(bool for_input, int *ours, HANDLE *theirs)
{
    HANDLE reading, writing;

    if (!CreatePipe(&reading, &writing, NULL, 0))
        return fail_with_last_error();
    *theirs = for_input ? reading : writing;
    *ours = descriptor_of(for_input ? writing : reading);
    return *ours >= 0 && (SetHandleInformation(*theirs, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT) ||
                          fail_with_last_error());
}

static void close_once(int *descriptor)
{
    if (*descriptor >= 0)
        system_close(*descriptor);
    *descriptor = -1;
}

static void close_streams(struct system_child *child)
{
    close_once(&child->input);
    close_once(&child->output);
    close_once(&child->errors);
}

bool system_child_start(struct system_child *child, char *const arguments[])
{
    STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    HANDLE *theirs[STREAMS] = {&start.hStdInput, &start.hStdOutput, &start.hStdError};
    int *ours[STREAMS] = {&child->input, &child->output, &child->errors};
    wchar_t program[SYSTEM_PATH_BYTES], *line = command_line(arguments);
    PROCESS_INFORMATION made;
    bool ok = line ? find_program(arguments[0], program) : fail_with(ENOMEM);

    *child = (struct system_child){-1, -1, -1, 0};
    for (int stream = 0; ok && stream < STREAMS; stream++)
        ok = make_pipe(stream == SYSTEM_STDIN, ours[stream], theirs[stream]);
    ok = ok && (CreateProcessW(program, line, NULL, NULL, TRUE, 0, NULL, NULL, &start, &made) ||
                fail_with_last_error());

    int failure = errno;

    free(line);
    for (int stream = 0; stream < STREAMS; stream++)
        if (*theirs[stream])
            CloseHandle(*theirs[stream]);
    if (!ok) {
        close_streams(child);
        return fail_with(failure);
    }
    CloseHandle(made.hThread);
    child->process = (intptr_t)made.hProcess;
    return true;
}

bool system_child_send(struct system_child *child, const void *bytes, size_t size)
{
    return system_write_all(child->input, bytes, size);
}

void system_child_end_input(struct system_child *child)
{
    close_once(&child->input);
}

int system_child_stop(struct system_child *child, uint64_t deadline)
{
    HANDLE process = (HANDLE)child->process;
    uint64_t now = system_now();
    DWORD status = 0, ms = deadline > now ? (DWORD)((deadline - now) / SYSTEM_MS) : 0;

    close_streams(child);

    bool ended =
        WaitForSingleObject(process, ms) == WAIT_OBJECT_0 && GetExitCodeProcess(process, &status);

    if (!ended && TerminateProcess(process, EXIT_FAILURE))
        WaitForSingleObject(process, INFINITE);
    CloseHandle(process);
    return ended && status <= UINT8_MAX ? (int)status : -1;
}
