/* Named hook-ups, from data/wirings.txt. */
#ifndef CGRAM_LIVE_WIRING_H
#define CGRAM_LIVE_WIRING_H

#include <stdbool.h>
#include <stddef.h>

/* Both `name` and `spec` will do as a spec for `bus`. */
struct cgram_wiring {
    char name[32];
    char bus[32];
    char spec[192];
    char about[128];
};

/* False past the end. */
bool cgram_wiring_at(size_t index, struct cgram_wiring *wiring);
/* Whether it will do for that bus. An I2C display is the same on any bus that can reach one. */
bool cgram_wiring_fits(const struct cgram_wiring *wiring, const char *bus);

#endif
