#include "win32.h"

#include <stdlib.h>

/* Windows gives a program five seconds after its window is closed. */
#define CLOSING_MS 4000

/* NOLINTNEXTLINE(bugprone-reserved-identifier): the C library's own parser of command lines. */
int __wgetmainargs(int *argc, wchar_t ***argv, wchar_t ***environment, int expand_wildcards,
                   int *start_info);

static atomic_bool interrupted;

/* main() gets its arguments in the local code page, which has lost most characters. */
void system_start(int *argc, char ***argv)
{
    static const char no_memory[] = "cgram: error: out of memory\n";
    wchar_t **wide = NULL, **environment = NULL;
    bool ok = __wgetmainargs(argc, &wide, &environment, false, &(int){0}) >= 0 &&
              (*argv = calloc((size_t)*argc + 1, sizeof **argv)) != NULL;

    for (int i = 0; ok && i < *argc; i++)
        ok = ((*argv)[i] = to_utf8(wide[i], -1, NULL)) != NULL;
    if (!ok) {
        system_write_all(SYSTEM_STDERR, no_memory, sizeof no_memory - 1);
        exit(EXIT_FAILURE);
    }
    /* A drive with no disk is an error, not a dialog. */
    SetErrorMode(SEM_FAILCRITICALERRORS);
}

/* This runs in a thread of its own. Except after Ctrl-C or Ctrl-Break, the process ends when it
 * returns. */
static BOOL WINAPI on_event(DWORD event)
{
    atomic_store(&interrupted, true);
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(CLOSING_MS);
    return TRUE;
}

const atomic_bool *system_catch_interrupts(void)
{
    SetConsoleCtrlHandler(on_event, TRUE);
    return &interrupted;
}

bool is_interrupted(void)
{
    return atomic_load(&interrupted);
}
