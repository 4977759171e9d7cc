#include "bus.h"

#include "firmata.h"
#include "linux/gpio.h"
#include "linux/i2c_dev.h"
#include "linux/kernel_lcd.h"
#include "matrix_orbital.h"
#include "rgb_backlight.h"
#include "sim.h"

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
        .info = {"sim", "Simulator", "The simulated controller (the default)", NULL},
        .keys = HIGH_DATA | BIT(SIGNAL_RS) | BIT(SIGNAL_E) | BIT(KEY_ROM),
        .wires = sim_open,
    },
    {
        .info = {"gpio", "GPIO", "GPIO lines: a wiring, or chip=, rs=, e=, d4= to d7=...",
                 "rs=25,e=24,d4=23,d5=17,d6=18,d7=22"},
        .keys = KEYS_OF_PINS | KEYS_OF_CONTROLLER | BIT(KEY_CHIP),
        .wires = LINUX_ONLY(gpio_open),
    },
    {
        .info = {"i2c", "I²C", "A backpack, or I2C built in: a wiring, dev=, addr=, hz=",
                 "dev=/dev/i2c-1,addr=0x27"},
        .keys = KEYS_OF_PINS | KEYS_OF_CONTROLLER | KEYS_OF_I2C | BIT(KEY_DEV) | BIT(KEY_HZ) |
                BIT(KEY_BURST),
        .wiring = COMMON_BACKPACK,
        .device = "/dev/i2c-1",
        .port = LINUX_ONLY(i2c_open),
    },
    {
        .info = {"firmata", "Arduino with Firmata",
                 "An Arduino with StandardFirmata: dev=, and a wiring, pins or addr=",
                 "dev=/dev/ttyACM0,rs=12,e=11,d4=5,d5=4,d6=3,d7=2"},
        .keys = KEYS_OF_PINS | KEYS_OF_CONTROLLER | KEYS_OF_I2C | BIT(KEY_DEV) | BIT(KEY_BAUD) |
                BIT(KEY_INPUT),
        .device = "/dev/ttyACM0",
        .wires = firmata_open,
        .port = firmata_i2c_open,
    },
    {
        .info = {"matrix-orbital", "Serial backpack",
                 "A serial backpack with Matrix Orbital's commands: dev=, baud=",
                 "dev=/dev/ttyACM0"},
        .keys = BIT(KEY_DEV) | BIT(KEY_BAUD) | BIT(KEY_SCROLL),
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

/* ssh takes a word that starts with '-' for an option, and some options run a local command. */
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

/* Whether the keys suit the way that the controller is reached: by its pins, or by its own I2C. */
static bool check_interface(const struct bus *bus, const struct spec *spec,
                            const struct cgram_connection *connection, struct cgram_report *report)
{
    struct rgb_backlight backlight;

    if (!spec_has_builtin_i2c(spec) && (spec->values[KEY_RGB][0] || spec->values[KEY_COLOR][0]))
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: rgb= and color= are for the backlight of an aip31068", spec->bus);
    if (!spec_has_builtin_i2c(spec))
        return !(bus->keys & BIT(SIGNAL_RW)) || spec_check_signals(spec, report);
    if (!spec->controller || !spec->controller->has_i2c || spec->wired)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: a controller with I2C built in takes no pins, and any other "
                           "needs a backpack; see `cgram list wirings`",
                           spec->bus);
    if (connection->trace)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--trace has nothing to record: the %s has no pins but I2C",
                           spec->controller->name);
    return rgb_backlight_read(&backlight, spec, report);
}

const struct bus *bus_choose(const struct cgram_connection *connection,
                             const struct cgram_panel *panel, struct spec *spec,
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
        !spec_parse(spec, bus->info.name, bus->keys, bus->wiring,
                    connection->spec ? connection->spec : "", panel, report))
        return NULL;
    if (!check_interface(bus, spec, connection, report))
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

    return bus_choose(connection, NULL, &spec, report) != NULL;
}

bool cgram_connection_module(const struct cgram_connection *connection,
                             const struct cgram_panel *panel, struct cgram_module *module,
                             struct cgram_report *report)
{
    struct spec spec;
    struct setup setup;

    if (!bus_choose(connection, panel, &spec, report) ||
        !setup_read(&setup, &spec, panel, NULL, report))
        return false;
    *module = (struct cgram_module){
        .panel = setup.panel,
        .rom = setup.rom ? setup.rom->name : setup.type->rom,
        .chooses_rom = setup.rom != NULL,
        .has_pins = !spec_has_builtin_i2c(&spec),
    };
    return true;
}
