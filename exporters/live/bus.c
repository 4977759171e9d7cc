#include "bus.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#if CGRAM_LIVE
#define LINUX_ONLY(open) open
#else
#define LINUX_ONLY(open) NULL
#endif

static const struct bus buses[] = {
    {
        .info = {"sim", "Simulator", "The built-in controller model (the default)", NULL},
        .keys = HIGH_DATA | BIT(SIGNAL_RS) | BIT(SIGNAL_E),
        .wires = sim_open,
    },
    {
        .info = {"gpio", "GPIO", "GPIO lines: a wiring, or chip=, rs=, e=, d4= to d7=...",
                 "rs=25,e=24,d4=23,d5=17,d6=18,d7=22"},
        .keys = KEYS_OF_PINS | BIT(KEY_CHIP),
        .wires = LINUX_ONLY(gpio_open),
    },
    {
        .info = {"i2c", "I²C backpack",
                 "An I2C backpack: dev=, addr=, board=, hz=", "dev=/dev/i2c-1,addr=0x27"},
        .keys = KEYS_OF_PINS | KEYS_OF_EXPANDER | BIT(KEY_DEV) | BIT(KEY_HZ),
        .board = "pcf8574",
        .device = "/dev/i2c-1",
        .wires = LINUX_ONLY(i2c_open),
    },
    {
        .info = {"firmata", "Arduino with Firmata",
                 "An Arduino with StandardFirmata: dev=, and a wiring, pins or addr=",
                 "dev=/dev/ttyACM0,rs=12,e=11,d4=5,d5=4,d6=3,d7=2"},
        .keys = KEYS_OF_PINS | KEYS_OF_EXPANDER | BIT(KEY_DEV) | BIT(KEY_BAUD),
        .device = "/dev/ttyACM0",
        .wires = firmata_open,
    },
    {
        .info = {"matrix-orbital", "Serial backpack",
                 "A serial backpack with Matrix Orbital's commands: dev=, baud=",
                 "dev=/dev/ttyACM0"},
        .keys = BIT(KEY_DEV) | BIT(KEY_BAUD),
        .driver = matrix_orbital_open,
    },
    {
        .info = {"lcd", "Kernel driver", "The kernel's character LCD driver: dev=", "dev=/dev/lcd"},
        .keys = BIT(KEY_DEV),
        .device = "/dev/lcd",
        .driver = LINUX_ONLY(kernel_lcd_open),
    },
};

#define BUS_COUNT (sizeof buses / sizeof *buses)

bool cgram_bus_at(size_t index, struct cgram_bus_info *info)
{
    if (index >= BUS_COUNT)
        return false;
    *info = buses[index].info;
    return true;
}

/* A word that ssh would take for an option could make it run a command here. */
static bool is_host(const char *host)
{
    for (const char *at = host; *at; at++)
        if (isspace((unsigned char)*at) || iscntrl((unsigned char)*at))
            return false;
    return *host != '\0' && *host != '-';
}

static bool check_options(const struct bus *bus, const struct cgram_connection *connection,
                          struct cgram_report *report)
{
    double slow = connection->slow;

    if (slow != 0 && !(slow >= 1 && slow <= CGRAM_MAX_SLOW))
        return cgram_error(report, CGRAM_NOWHERE, "--slow takes a factor from 1 to %d",
                           CGRAM_MAX_SLOW);
    if (connection->ssh_host && !is_host(connection->ssh_host))
        return cgram_error(report, CGRAM_NOWHERE,
                           "\"%s\" is not a host; give [USER@]HOST, and put ssh's options in "
                           "~/.ssh/config",
                           connection->ssh_host);
    if (connection->trace && connection->ssh_host)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--trace does not work through --ssh; run cgram on that host");
    if (connection->trace && !(bus->keys & BIT(SIGNAL_E)))
        return cgram_error(report, CGRAM_NOWHERE,
                           "--trace has nothing to record: with --%s, the device drives the pins",
                           bus->info.name);
    return true;
}

const struct bus *bus_choose(const struct cgram_connection *connection, struct spec *spec,
                             struct cgram_report *report)
{
    const char *name = connection->bus ? connection->bus : buses[0].info.name;
    const struct bus *bus = buses;

    while (bus < buses + BUS_COUNT && strcmp(bus->info.name, name) != 0)
        bus++;
    if (bus == buses + BUS_COUNT) {
        cgram_error(report, CGRAM_NOWHERE, "there is no bus named \"%s\"", name);
        return NULL;
    }
    if (!check_options(bus, connection, report) ||
        !spec_parse(spec, bus->info.name, bus->keys, bus->board,
                    connection->spec ? connection->spec : "", report))
        return NULL;
    if (bus->keys & BIT(SIGNAL_RW) && !spec_check_signals(spec, report))
        return NULL;
    if (bus->keys & BIT(KEY_DEV) && !spec->values[KEY_DEV][0]) {
        if (!bus->device) {
            cgram_error(report, CGRAM_NOWHERE, "--%s: dev= is missing; `cgram doctor` lists ports",
                        name);
            return NULL;
        }
        (void)snprintf(spec->values[KEY_DEV], SPEC_VALUE_BYTES, "%s", bus->device);
    }
    return bus;
}

bool cgram_connection_check(const struct cgram_connection *connection, struct cgram_report *report)
{
    struct spec spec;

    return bus_choose(connection, &spec, report) != NULL;
}

struct driver *bus_open(const struct bus *bus, const struct spec *spec, const struct target *target,
                        struct cgram_report *report)
{
    if (bus->driver)
        return bus->driver(spec, target, report);
    if (!bus->wires) {
        cgram_error(report, CGRAM_NOWHERE,
                    "this cgram has no --%s of its own: that needs Linux and a build with "
                    "-DCGRAM_LIVE=ON; add --ssh HOST to use the bus of a Pi",
                    bus->info.name);
        return NULL;
    }
    if (bus->keys & BIT(SIGNAL_E2) && !(spec->wired & BIT(SIGNAL_E2)) &&
        cgram_geometry_controllers(target->panel->geometry) > 1) {
        cgram_error(report, CGRAM_NOWHERE,
                    "this panel has two controllers; give the second one's enable as e2=");
        return NULL;
    }
    struct wires *wires = bus->wires(spec, target, report);
    return wires ? hd44780_new(wires, target, report) : NULL;
}
