/* Windows has no single call that waits for pipes, ports and the console, so each is polled. */
#include "win32.h"

/* The pause grows as nothing happens: an answer is seen soon, and idling costs little. */
#define SHORTEST_PAUSE (SYSTEM_MS / 4)
#define LONGEST_PAUSE (20 * SYSTEM_MS)

static bool is_ready(const struct system_source *source)
{
    bool wants_input = source->event == SYSTEM_INPUT;
    DWORD waiting = 0;
    COMSTAT port;

    if (source->event == SYSTEM_INTERRUPT)
        return is_interrupted();
    if (source->descriptor < 0)
        return false;
    /* A write does its own waiting. */
    if (source->event == SYSTEM_ROOM)
        return true;

    HANDLE handle = handle_of(source->descriptor);
    DWORD type = GetFileType(handle);

    if (type == FILE_TYPE_DISK)
        return wants_input;
    if (type == FILE_TYPE_PIPE && PeekNamedPipe(handle, NULL, 0, NULL, &waiting, NULL))
        return wants_input && waiting > 0;
    if (source->descriptor == SYSTEM_STDIN)
        return stdin_read_ahead();
    return type == FILE_TYPE_PIPE || !ClearCommError(handle, &(DWORD){0}, &port) ||
           (wants_input && port.cbInQue > 0);
}

void sources_poll(struct system_source *sources, size_t count, uint64_t deadline)
{
    for (uint64_t pause = SHORTEST_PAUSE;; pause += pause < LONGEST_PAUSE ? pause / 8 : 0) {
        uint64_t now = system_now();
        bool any = false;

        for (size_t i = 0; i < count; i++)
            any |= sources[i].ready = is_ready(&sources[i]);
        if (any || now >= deadline)
            return;
        system_sleep_until(deadline - now < pause ? deadline : now + pause);
    }
}

/* Watching a folder would hold it open, and then the folders above it could not be renamed. */
const struct notifier_ops notifier_ops = {0};
