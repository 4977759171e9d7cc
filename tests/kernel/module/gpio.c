/* A chip that acts as a 26-pin Raspberry Pi's does on a mainline kernel. Given a size, it also
 * hands the lines of the wiring "pi" to the kernel's hd44780 driver. */
#include "hardware.h"

#include <linux/gpio/driver.h>
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define LABEL "bench"
#define LINES 28

static unsigned columns, rows;
module_param(columns, uint, 0);
module_param(rows, uint, 0);

static const char *const names[LINES] = {
    [17] = "GPIO17", [18] = "GPIO18", [22] = "GPIO22", [23] = "GPIO23",
    [24] = "GPIO24", [25] = "GPIO25", [27] = "GPIO27",
};
static u32 values, outputs, pulled_up = 0x1ff;

static u32 levels(void)
{
    return (values & outputs) | (pulled_up & ~outputs);
}

static int changed(void)
{
    bench_log(ktime_get_ns(), LOG_LINES, levels());
    return 0;
}

static void set_multiple(struct gpio_chip *chip, unsigned long *mask, unsigned long *bits)
{
    values = (values & ~*mask) | (*bits & *mask);
    changed();
}

static void set(struct gpio_chip *chip, unsigned line, int value)
{
    values = value ? values | BIT(line) : values & ~BIT(line);
    changed();
}

static int get(struct gpio_chip *chip, unsigned line)
{
    return levels() >> line & 1;
}

static int make_output(struct gpio_chip *chip, unsigned line, int value)
{
    outputs |= BIT(line);
    set(chip, line, value);
    return 0;
}

static int make_input(struct gpio_chip *chip, unsigned line)
{
    outputs &= ~BIT(line);
    return changed();
}

static void release(struct gpio_chip *chip, unsigned line)
{
    make_input(chip, line);
}

static int set_config(struct gpio_chip *chip, unsigned line, unsigned long config)
{
    enum pin_config_param setting = pinconf_to_config_param(config);

    if (setting != PIN_CONFIG_BIAS_PULL_UP && setting != PIN_CONFIG_BIAS_PULL_DOWN)
        return -ENOTSUPP;
    pulled_up = setting == PIN_CONFIG_BIAS_PULL_UP ? pulled_up | BIT(line) : pulled_up & ~BIT(line);
    return changed();
}

/* It has no owner, so that the lines which hd44780 holds do not keep this module loaded. */
static struct gpio_chip chip = {
    .label = LABEL,
    .base = -1,
    .ngpio = LINES,
    .names = names,
    .get = get,
    .set = set,
    .set_multiple = set_multiple,
    .direction_input = make_input,
    .direction_output = make_output,
    .free = release,
    .set_config = set_config,
};

static struct gpiod_lookup_table lcd_lines = {
    .dev_id = "hd44780",
    .table =
        {
            GPIO_LOOKUP(LABEL, 25, "rs", GPIO_ACTIVE_HIGH),
            GPIO_LOOKUP(LABEL, 24, "enable", GPIO_ACTIVE_HIGH),
            GPIO_LOOKUP_IDX(LABEL, 23, "data", 0, GPIO_ACTIVE_HIGH),
            GPIO_LOOKUP_IDX(LABEL, 17, "data", 1, GPIO_ACTIVE_HIGH),
            GPIO_LOOKUP_IDX(LABEL, 18, "data", 2, GPIO_ACTIVE_HIGH),
            GPIO_LOOKUP_IDX(LABEL, 22, "data", 3, GPIO_ACTIVE_HIGH),
            {},
        },
};
static struct platform_device *lcd;

int gpio_start(void)
{
    const struct property_entry size[] = {
        PROPERTY_ENTRY_U32("display-width-chars", columns),
        PROPERTY_ENTRY_U32("display-height-chars", rows),
        {},
    };
    const struct platform_device_info about = {
        .name = "hd44780", .id = PLATFORM_DEVID_NONE, .properties = size};
    int failure = gpiochip_add_data(&chip, NULL);

    if (failure || rows == 0)
        return failure;
    gpiod_add_lookup_table(&lcd_lines);
    lcd = platform_device_register_full(&about);
    return PTR_ERR_OR_ZERO(lcd);
}

void gpio_stop(void)
{
    if (lcd) {
        platform_device_unregister(lcd);
        gpiod_remove_lookup_table(&lcd_lines);
    }
    gpiochip_remove(&chip);
}
