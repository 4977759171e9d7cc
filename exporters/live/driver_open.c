#include "driver_open.h"

#include "builtin_i2c.h"
#include "expander.h"
#include "parallel.h"

static struct driver *open_on_i2c(const struct bus *bus, const struct spec *spec,
                                  const struct target *target, struct cgram_report *report)
{
    bool builtin = spec_has_builtin_i2c(spec);
    struct rgb_backlight backlight;
    unsigned address = 0;

    if (!(builtin ? rgb_backlight_read(&backlight, spec, report) : expander_check(spec, report)) ||
        !i2c_port_address(spec, &address, report))
        return NULL;
    struct i2c_port *port = bus->port(spec, address, target, report);
    if (!port)
        return NULL;
    if (builtin)
        return builtin_i2c_driver_new(port, &backlight, target, report);
    if (spec->assumed_wiring && is_builtin_i2c_address(address))
        cgram_warning(report, CGRAM_NOWHERE,
                      "0x%02x is taken for a pcf8574a backpack; for a display with I2C built in, "
                      "add the wiring %s",
                      address, address == 0x3e ? "aip31068 or st7032" : "us2066");
    struct wires *wires = expander_open(port, spec, target->setup->type->power_on_ns, report);
    return wires ? parallel_driver_new(wires, target, report) : NULL;
}

struct driver *driver_open(const struct bus *bus, const struct spec *spec,
                           const struct target *target, struct cgram_report *report)
{
    if (bus->driver)
        return bus->driver(spec, target, report);
    bool on_i2c = spec->values[KEY_ADDR][0];
    if (on_i2c ? !bus->port : !bus->wires) {
        cgram_error(report, CGRAM_NOWHERE,
                    "this cgram has no --%s of its own: that needs Linux and a build with "
                    "-DCGRAM_LIVE=ON; add --ssh HOST to use the bus of a Pi",
                    bus->info.name);
        return NULL;
    }
    if (bus->keys & BIT(SIGNAL_E2) && !(spec->wired & BIT(SIGNAL_E2)) &&
        cgram_geometry_controllers(target->setup->panel.geometry) > 1) {
        cgram_error(report, CGRAM_NOWHERE,
                    "this panel has two controllers; give the second one's enable as e2=");
        return NULL;
    }
    if (on_i2c)
        return open_on_i2c(bus, spec, target, report);
    struct wires *wires = bus->wires(spec, target, report);
    return wires ? parallel_driver_new(wires, target, report) : NULL;
}
