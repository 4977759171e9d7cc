/* Lists the GPIO chips, I2C buses and ports of this machine. It writes to none of them. */
#ifndef CGRAM_LIVE_DISCOVERY_H
#define CGRAM_LIVE_DISCOVERY_H

#include <stdbool.h>

struct cgram_device {
    const char *bus; /* as in cgram_bus_at(); a constant */
    char path[128];
    char about[160];   /* its label, or the adapter's or the product's name */
    char spec[320];    /* ready for `bus`, with the most common wiring */
    char problem[320]; /* why this user cannot open it and what to do, or "" */
};

/* Calls `found` for each device, by bus and then by number. The device lives only for the call. */
void cgram_discover(void (*found)(void *context, const struct cgram_device *device), void *context);

#endif
