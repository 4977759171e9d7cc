#include "system/internal.h"
#include "system/posix/posix.h"

#include <poll.h>

void sources_poll(struct system_source *sources, size_t count, uint64_t deadline)
{
    static const short events[] = {
        [SYSTEM_INPUT] = POLLIN, [SYSTEM_ROOM] = POLLOUT, [SYSTEM_INTERRUPT] = POLLIN};
    struct pollfd polled[SYSTEM_MAX_SOURCES];
    struct timespec left = time_left(deadline);

    for (size_t i = 0; i < count; i++)
        polled[i] = (struct pollfd){.fd = source_descriptor(&sources[i]),
                                    .events = events[sources[i].event]};
    ppoll(polled, count, deadline == SYSTEM_NEVER ? NULL : &left, NULL);
    for (size_t i = 0; i < count; i++)
        sources[i].ready = polled[i].revents != 0 || source_is_interrupted(&sources[i]);
}
