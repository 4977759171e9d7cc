#include "device.h"

#include "system/system.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#define STALL_SECONDS 10

void device_explain(const char *path, int failure, char *text, size_t size)
{
    const char *cause = strerror(failure);

    if (failure == EACCES || failure == EPERM) {
        system_explain_denial(path, text, size);
        return;
    }
    if (failure == ENOENT)
        cause = "no such device; `cgram doctor` lists those that this machine has";
    if (failure == ENOTTY)
        cause = "it is another kind of file or device; `cgram doctor` lists the right ones";
    if (failure == EBUSY)
        cause = "another program is using it";
    (void)snprintf(text, size, "%s", cause);
}

bool device_cannot_open(const char *path, struct cgram_report *report)
{
    char cause[320];

    device_explain(path, errno, cause, sizeof cause);
    return cgram_error(report, CGRAM_NOWHERE, "cannot open %s: %s", path, cause);
}

bool device_lost(const char *path, struct cgram_report *report)
{
    return cgram_error(report, CGRAM_NOWHERE, "lost %s: %s; is it still plugged in?", path,
                       strerror(errno));
}

bool device_write(int descriptor, const char *path, const void *bytes, size_t size,
                  struct cgram_report *report)
{
    uint64_t limit = system_now() + STALL_SECONDS * SYSTEM_SECOND;

    for (size_t done = 0; done < size;) {
        bool overdue = system_now() > limit;
        long wrote = system_write(descriptor, (const char *)bytes + done, size - done);
        struct system_source room = {.event = SYSTEM_ROOM, .descriptor = descriptor};

        if (wrote < 0 && errno != EINTR && errno != EAGAIN)
            return device_lost(path, report);
        if (wrote > 0)
            done += (size_t)wrote;
        else if (overdue)
            return cgram_error(report, CGRAM_NOWHERE, "%s has taken nothing for %d seconds", path,
                               STALL_SECONDS);
        else
            system_wait(&room, 1, system_now() + 100 * SYSTEM_MS);
    }
    return true;
}

bool device_present(int descriptor, const char *path, struct cgram_report *report)
{
    struct system_source gone = {.event = SYSTEM_HANG_UP, .descriptor = descriptor};

    if (!system_wait(&gone, 1, 0))
        return true;
    errno = ENODEV;
    return device_lost(path, report);
}
