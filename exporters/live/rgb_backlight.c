/* The addresses and registers are those of Seeed's and DFRobot's Arduino libraries. */
#include "rgb_backlight.h"

#include "system/system.h"

#include <string.h>
#include <strings.h>

#define WHITE 0xffffff
/* What the chip at 0x30 needs after its reset. */
#define REGISTER_NS 200000

struct led_driver {
    uint8_t address;
    uint8_t red, green, blue; /* registers */
    uint8_t max_level;        /* the highest value of those registers */
    uint8_t setting_count;
    uint8_t settings[6][2]; /* a register and its value */
    uint8_t latch;          /* a register that makes the colour show, or 0 */
};

static const struct led_driver drivers[] = {
    {0x62, 4, 3, 2, 255, 3, {{0, 0x00}, {8, 0xff}, {1, 0x20}}, 0},
    {0x60, 4, 3, 2, 255, 3, {{0, 0x00}, {8, 0xff}, {1, 0x20}}, 0},
    {0x30, 6, 7, 8, 192, 4, {{0, 0x07}, {1, 0x00}, {2, 0xff}, {4, 0x15}}, 0},
    {0x6b, 6, 5, 4, 255, 5, {{0x2f, 0x00}, {0, 0x20}, {1, 0x00}, {2, 0x01}, {3, 0x04}}, 7},
    {0x2d, 1, 2, 3, 255, 0, {{0}}, 0},
};

#define DRIVER_COUNT (sizeof drivers / sizeof *drivers)

bool rgb_backlight_read(struct rgb_backlight *backlight, const struct spec *spec,
                        struct cgram_report *report)
{
    const char *rgb = spec->values[KEY_RGB], *color = spec->values[KEY_COLOR];
    char hex[sizeof "0xrrggbb"] = "0x";
    unsigned address = 0;

    *backlight = (struct rgb_backlight){.search = strcasecmp(rgb, "auto") == 0, .color = WHITE};
    if (spec_parse_number(rgb, &address))
        for (size_t i = 0; i < DRIVER_COUNT; i++)
            if (drivers[i].address == address)
                backlight->driver = &drivers[i];
    bool lit = backlight->driver || backlight->search;
    if (*rgb && !lit && strcasecmp(rgb, "none") != 0)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: rgb= takes auto, none, 0x62, 0x60, 0x30, 0x6b or 0x2d",
                           spec->bus);
    if (!*color)
        return true;
    if (!lit)
        return cgram_error(report, CGRAM_NOWHERE,
                           "--%s: color= is for the RGB backlight of an aip31068", spec->bus);
    color += *color == '#';
    if (strlen(color) == 6)
        memcpy(hex + 2, color, 6);
    return spec_parse_number(hex, &backlight->color) ||
           cgram_error(report, CGRAM_NOWHERE,
                       "--%s: color= takes six hexadecimal digits, such as ff8000", spec->bus);
}

/* Other chips use these addresses too, so nothing is written unless only one answers. */
static void search(struct rgb_backlight *backlight, struct i2c_port *port,
                   struct cgram_report *report)
{
    backlight->search = false;
    for (size_t i = 0; i < DRIVER_COUNT; i++) {
        if (!port->ops->select(port, drivers[i].address, NULL) || !port->ops->probe(port))
            continue;
        if (backlight->driver) {
            cgram_warning(report, CGRAM_NOWHERE,
                          "both 0x%02x and 0x%02x answer on %s, so the backlight is left alone; "
                          "give its address as rgb=",
                          backlight->driver->address, drivers[i].address, port->path);
            backlight->driver = NULL;
            return;
        }
        backlight->driver = &drivers[i];
    }
}

static bool set_register(struct i2c_port *port, uint8_t number, unsigned value,
                         struct cgram_report *report)
{
    bool written = i2c_port_write(port, number, &(uint8_t){(uint8_t)value}, 1, report);

    system_sleep_until(system_now() + REGISTER_NS);
    return written;
}

static bool set_color(const struct led_driver *driver, unsigned color, struct i2c_port *port,
                      struct cgram_report *report)
{
    const uint8_t channels[] = {driver->blue, driver->green, driver->red};

    if (!port->ops->select(port, driver->address, report))
        return false;
    for (size_t i = 0; i < driver->setting_count; i++)
        if (!set_register(port, driver->settings[i][0], driver->settings[i][1], report))
            return false;
    for (size_t i = 0; i < sizeof channels; i++)
        if (!set_register(port, channels[i], (color >> 8 * i & 0xff) * driver->max_level / 255,
                          report))
            return false;
    return !driver->latch || set_register(port, driver->latch, 0xff, report);
}

bool rgb_backlight_light(struct rgb_backlight *backlight, struct i2c_port *port,
                         struct cgram_report *report)
{
    unsigned display_address = port->address;

    if (!backlight->search && !backlight->driver)
        return true;
    if (backlight->search)
        search(backlight, port, report);
    bool lit = !backlight->driver || set_color(backlight->driver, backlight->color, port, report);
    return port->ops->select(port, display_address, lit ? report : NULL) && lit;
}
