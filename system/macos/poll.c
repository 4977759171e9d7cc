/* macOS's poll() refuses devices, a terminal and a serial port among them. select() takes them, but
 * cannot wait for a hang-up alone, so that is looked for at intervals. */
#include "system/internal.h"
#include "system/posix/posix.h"

#include <errno.h>
#include <sys/ioctl.h>
#include <sys/select.h>

#define HANG_UP_INTERVAL (200 * SYSTEM_MS)

/* A descriptor that is readable but has no bytes waiting has hung up. */
static bool has_hung_up(int descriptor)
{
    fd_set inputs;
    int waiting = 0;

    FD_ZERO(&inputs);
    FD_SET(descriptor, &inputs);

    int ready = select(descriptor + 1, &inputs, NULL, NULL, &(struct timeval){0});

    if (ready <= 0)
        return ready < 0 && errno != EINTR;
    /* A device that does not support FIONREAD is always readable, so that means nothing. */
    return ioctl(descriptor, FIONREAD, &waiting) == 0 ? waiting == 0 : errno != ENOTTY;
}

void sources_poll(struct system_source *sources, size_t count, uint64_t deadline)
{
    fd_set inputs, outputs;
    int highest = -1;

    FD_ZERO(&inputs);
    FD_ZERO(&outputs);
    for (size_t i = 0; i < count; i++) {
        int descriptor = source_descriptor(&sources[i]);

        if (descriptor < 0 || descriptor >= FD_SETSIZE)
            continue;
        if (sources[i].event != SYSTEM_HANG_UP) {
            FD_SET(descriptor, sources[i].event == SYSTEM_ROOM ? &outputs : &inputs);
            highest = descriptor > highest ? descriptor : highest;
        } else if (has_hung_up(descriptor)) {
            sources[i].ready = true;
            deadline = 0;
        } else if (deadline > system_now() + HANG_UP_INTERVAL) {
            deadline = system_now() + HANG_UP_INTERVAL;
        }
    }

    struct timespec left = time_left(deadline);
    bool interrupted = pselect(highest + 1, &inputs, &outputs, NULL,
                               deadline == SYSTEM_NEVER ? NULL : &left, NULL) < 0 &&
                       errno == EINTR;

    /* After any other failure all sources are marked. The next read or write gives the cause. */
    for (size_t i = 0; i < count; i++) {
        int descriptor = source_descriptor(&sources[i]);

        if (sources[i].event == SYSTEM_INTERRUPT)
            sources[i].ready = source_is_interrupted(&sources[i]);
        else if (sources[i].event != SYSTEM_HANG_UP && descriptor >= 0 && !interrupted)
            sources[i].ready =
                descriptor >= FD_SETSIZE ||
                FD_ISSET(descriptor, sources[i].event == SYSTEM_ROOM ? &outputs : &inputs);
    }
}

/* kqueue follows open files, not names, and so would miss most ways of saving. */
const struct notifier_ops notifier_ops = {0};
