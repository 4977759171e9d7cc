#include "discovery.h"

#include "connection.h"
#include "device.h"
#include "system/system.h"
#if CGRAM_LIVE
#include "linux/device_list.h"
#endif

#include <stdio.h>
#include <string.h>

struct search {
    struct cgram_bus_info bus;
    void (*found)(void *context, const struct cgram_device *device);
    void *context;
};

/* The bus's example, with this device in place of the example's. */
static void write_spec(struct cgram_device *device, const char *example)
{
    if (strncmp(example, "dev=", 4) == 0)
        (void)snprintf(device->spec, sizeof device->spec, "dev=%s%s", device->path,
                       example + strcspn(example, ","));
    else
        (void)snprintf(device->spec, sizeof device->spec, "chip=%s,%s", device->path, example);
}

static void announce(void *context, const char *path, const char *about, int failure)
{
    const struct search *search = context;
    struct cgram_device device = {.bus = search->bus.name};

    (void)snprintf(device.path, sizeof device.path, "%s", path);
    /* The name comes from the device, so it may hold any bytes. */
    (void)snprintf(device.about, sizeof device.about, "%.*s", (int)strcspn(about, "\n"), about);
    for (char *at = device.about; *at; at++)
        if (*at < ' ' || *at > '~')
            *at = '?';
    if (failure)
        device_explain(path, failure, device.problem, sizeof device.problem);
    write_spec(&device, search->bus.example);
    search->found(search->context, &device);
}

void cgram_discover(void (*found)(void *context, const struct cgram_device *device), void *context)
{
    struct search search = {.found = found, .context = context};

    for (size_t i = 0; cgram_bus_at(i, &search.bus); i++) {
        if (strcmp(search.bus.name, "firmata") == 0)
            system_serial_list(announce, &search);
#if CGRAM_LIVE
        device_list(search.bus.name, announce, &search);
#endif
    }
}
