/* The table of buses. A new bus is a file with its open function, and a row in bus.c. */
#ifndef CGRAM_LIVE_BUS_H
#define CGRAM_LIVE_BUS_H

#include "driver.h"
#include "i2c_port.h"
#include "spec.h"

typedef struct wires *open_wires(const struct spec *spec, const struct target *target,
                                 struct cgram_report *report);
typedef struct i2c_port *open_port(const struct spec *spec, unsigned address,
                                   const struct target *target, struct cgram_report *report);
typedef struct driver *open_driver(const struct spec *spec, const struct target *target,
                                   struct cgram_report *report);

struct bus {
    struct cgram_bus_info info;
    unsigned keys;      /* a bit for each spec_key that it takes */
    const char *board;  /* the wiring to assume, or NULL */
    const char *device; /* dev= to assume, or NULL */
    /* Those that it has: none in a build without its devices. */
    open_wires *wires;
    open_port *port; /* for a spec with an address */
    open_driver *driver;
};

open_wires sim_open, gpio_open, firmata_open;
open_port i2c_open, firmata_i2c_open;
open_driver matrix_orbital_open, kernel_lcd_open;

/* Finds the bus and reads its spec. Touches no device. `panel` may be NULL. */
const struct bus *bus_choose(const struct cgram_connection *connection,
                             const struct cgram_panel *panel, struct spec *spec,
                             struct cgram_report *report);
struct driver *bus_open(const struct bus *bus, const struct spec *spec, const struct target *target,
                        struct cgram_report *report);

#endif
