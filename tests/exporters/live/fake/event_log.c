#include "event_log.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

struct bench *bench_map(const char *folder)
{
    char path[4096];
    struct stat status;

    (void)snprintf(path, sizeof path, "%s/bench", folder);
    int descriptor = openat(AT_FDCWD, path, O_RDWR);
    if (descriptor < 0 || fstat(descriptor, &status) != 0 || status.st_size != sizeof(struct bench))
        abort();
    void *bench =
        mmap(NULL, sizeof(struct bench), PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
    if (bench == MAP_FAILED)
        abort();
    close(descriptor);
    return bench;
}

static void power_on(struct replay *replay, const struct bench *bench, int64_t ns)
{
    struct cgram_panel panel;

    if (!cgram_panel_find(bench->panel, &panel, CGRAM_NOWHERE, NULL))
        abort();
    cgram_model_free(replay->model);
    replay->model = cgram_model_new(&panel, (unsigned)bench->khz);
    replay->power_ns = ns;
    if (!replay->model)
        abort();
}

bool replay_step(struct replay *replay, const struct bench *bench)
{
    if (!replay->model)
        power_on(replay, bench, 0);
    if (replay->done == bench->count)
        return false;

    struct event event = bench->events[replay->done++];
    unsigned value = (unsigned)event.value;
    uint64_t ns = (uint64_t)(event.ns - replay->power_ns);

    if (event.kind == EVENT_POWER)
        power_on(replay, bench, event.ns);
    if (event.kind == EVENT_BYTE)
        cgram_model_write(replay->model, 0, value >> 8, (uint8_t)value);
    if (event.kind == EVENT_TIMED_BYTE)
        cgram_model_write_at(replay->model, ns, value >> 8, (uint8_t)value);
    if (event.kind == EVENT_READ)
        replay->answer = cgram_model_read_pins(replay->model, ns);
    if (event.kind == EVENT_PINS) {
        struct cgram_pins pins = {.data = (uint8_t)(value >> SIGNAL_D0)};

        pins.rs = value & BIT(SIGNAL_RS);
        pins.rw = value & BIT(SIGNAL_RW);
        for (unsigned i = 0; i < CGRAM_MAX_CONTROLLERS; i++)
            pins.enable[i] = value & BIT(SIGNAL_E + i);
        replay->levels = value;
        cgram_model_set_pins(replay->model, ns, pins);
    }
    return true;
}
