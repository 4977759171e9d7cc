#include "internal.h"

bool system_wait(struct system_source *sources, size_t count, uint64_t deadline)
{
    struct system_source plain[SYSTEM_MAX_SOURCES];
    bool any = false, last = false;

    while (!any && !last) {
        uint64_t until = deadline;

        for (size_t i = 0; i < count; i++) {
            const struct system_watch *watch = sources[i].watch;

            plain[i] = (struct system_source){.event = sources[i].event,
                                              .descriptor = sources[i].descriptor};
            if (sources[i].event != SYSTEM_CHANGE)
                continue;
            plain[i].event = SYSTEM_INPUT;
            plain[i].descriptor = watch ? watch_descriptor(watch) : -1;
            if (watch && watch_deadline(watch) < until)
                until = watch_deadline(watch);
        }
        sources_poll(plain, count, until);
        last = system_now() >= deadline;
        for (size_t i = 0; i < count; i++) {
            sources[i].ready = sources[i].event == SYSTEM_CHANGE
                                   ? sources[i].watch && watch_has_changed(sources[i].watch)
                                   : plain[i].ready;
            any |= sources[i].ready;
        }
    }
    return any;
}
