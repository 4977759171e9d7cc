/* The table of buses. A new bus is a file with its open function, and a row in bus.c. */
#ifndef CGRAM_LIVE_BUS_H
#define CGRAM_LIVE_BUS_H

#include "connection.h"
#include "driver.h"
#include "i2c_port.h"
#include "spec.h"

typedef struct wires *wires_opener(const struct spec *spec, const struct target *target,
                                   struct cgram_report *report);
typedef struct i2c_port *port_opener(const struct spec *spec, unsigned address,
                                     const struct target *target, struct cgram_report *report);
typedef struct driver *driver_opener(const struct spec *spec, const struct target *target,
                                     struct cgram_report *report);

struct bus {
    struct cgram_bus_info info;
    unsigned keys;      /* a bit for each spec_key that it takes */
    const char *wiring; /* the wiring to assume, or NULL */
    const char *device; /* dev= to assume, or NULL */
    /* A bus has one or two of these. In a build without CGRAM_LIVE, Linux's buses have none. */
    wires_opener *wires;
    port_opener *port; /* for a spec with an address */
    driver_opener *driver;
};

/* Finds the bus, and reads and checks its spec. Touches no device. `panel` may be NULL. */
const struct bus *bus_choose(const struct cgram_connection *connection,
                             const struct cgram_panel *panel, struct spec *spec,
                             struct cgram_report *report);

#endif
