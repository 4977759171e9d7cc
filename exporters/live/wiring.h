/* Named wirings, from data/wirings.txt. */
#ifndef CGRAM_LIVE_WIRING_H
#define CGRAM_LIVE_WIRING_H

#include <stdbool.h>
#include <stddef.h>

/* Either `name` or `spec` can be given as the spec for `bus`. */
struct cgram_wiring {
    char name[32];
    char bus[32];
    char spec[192];
    char about[128];
};

/* False past the end. */
bool cgram_wiring_at(size_t index, struct cgram_wiring *wiring);
/* Whether it can be used on that bus. An I2C wiring also works through Firmata. */
bool cgram_wiring_fits(const struct cgram_wiring *wiring, const char *bus);

#endif
