/* Waits for descriptors and watches together. To sources_poll(), a watch is a descriptor and a
 * deadline. */
#include "internal.h"

bool system_wait(struct system_source *sources, size_t count, uint64_t deadline)
{
    struct system_source polled[SYSTEM_MAX_SOURCES];
    bool any = false, timed_out = false;

    while (!any && !timed_out) {
        uint64_t until = deadline;

        for (size_t i = 0; i < count; i++) {
            const struct system_watch *watch = sources[i].watch;

            polled[i] = (struct system_source){.event = sources[i].event,
                                               .descriptor = sources[i].descriptor};
            if (sources[i].event != SYSTEM_CHANGE)
                continue;
            polled[i].event = SYSTEM_INPUT;
            polled[i].descriptor = watch ? watch_descriptor(watch) : -1;
            if (watch && watch_deadline(watch) < until)
                until = watch_deadline(watch);
        }
        sources_poll(polled, count, until);
        timed_out = system_now() >= deadline;
        for (size_t i = 0; i < count; i++) {
            sources[i].ready = sources[i].event == SYSTEM_CHANGE
                                   ? sources[i].watch && watch_has_changed(sources[i].watch)
                                   : polled[i].ready;
            any |= sources[i].ready;
        }
    }
    return any;
}
