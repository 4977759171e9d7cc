/* Only GPIO chips are opened. /dev/lcd must not be, since the first opening clears the display. */
#include "device_list.h"

#include "chip.h"
#include "device_file.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define ABOUT_BYTES 160

static bool describe_chip(const char *path, char about[ABOUT_BYTES])
{
    struct chip chip;

    chip.handle = chip_open(path, &chip.facts);
    if (!chip.handle)
        return false;
    (void)snprintf(about, ABOUT_BYTES, "%s, %u lines%s", chip.facts.label, chip.facts.lines,
                   chip_is_header(&chip) ? ", the pin header" : "");
    chip_close(chip.handle);
    return true;
}

static bool describe_adapter(const char *path, char about[ABOUT_BYTES])
{
    return device_attribute(about, ABOUT_BYTES, "/sys/class/i2c-dev/%s/name",
                            path + strlen("/dev/")) > 0;
}

static const struct family {
    const char *bus;
    const char *stem;
    unsigned numbers; /* 0 for one device with no number */
    bool (*describe)(const char *path, char about[ABOUT_BYTES]);
    const char *about; /* if `describe` is NULL or fails */
} families[] = {
    {"gpio", "gpiochip", CHIP_NUMBERS, describe_chip, "GPIO chip"},
    {"i2c", "i2c-", 256, describe_adapter, "I2C bus"},
    {"lcd", "lcd", 0, NULL, "the kernel's character LCD"},
};

void device_list(const char *bus,
                 void (*found)(void *context, const char *path, const char *about, int failure),
                 void *context)
{
    for (size_t i = 0; i < sizeof families / sizeof *families; i++) {
        const struct family *family = &families[i];

        if (strcmp(family->bus, bus) != 0)
            continue;
        for (unsigned number = 0; number == 0 || number < family->numbers; number++) {
            char path[32], about[ABOUT_BYTES];

            (void)snprintf(path, sizeof path, "/dev/%s%.*u", family->stem, family->numbers ? 1 : 0,
                           number);
            int failure = access(path, family->numbers ? R_OK | W_OK : W_OK) == 0 ? 0 : errno;

            if (failure != ENOENT)
                found(context, path,
                      family->describe && family->describe(path, about) ? about : family->about,
                      failure);
        }
    }
}
