#include "chip.h"

#include "exporters/live/device.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define HEADER_LINES 28
/* Some kernels name a line by its other use (SDA1, TXD0). A 26-pin header then has only this many
 * lines named "GPIOn". */
#define MIN_NAMED_LINES 7

static bool open_chip(struct chip *chip)
{
    do
        chip->handle = chip_open(chip->path, &chip->facts);
    while (!chip->handle && errno == EINTR);
    return chip->handle != NULL;
}

static bool has_name(const struct chip *chip, unsigned offset, const char *name)
{
    struct line_facts line;

    while (!chip_line(chip->handle, offset, &line))
        if (errno != EINTR)
            return false;
    return strcasecmp(line.name, name) == 0;
}

bool chip_is_header(const struct chip *chip)
{
    unsigned named = 0;

    for (unsigned offset = 0; offset < HEADER_LINES && offset < chip->facts.lines; offset++) {
        char name[LINES_NAME_BYTES];

        (void)snprintf(name, sizeof name, "GPIO%u", offset);
        named += has_name(chip, offset, name);
    }
    return named >= MIN_NAMED_LINES;
}

static bool find_line(const struct chip *chip, const char *line, unsigned *offset)
{
    if (spec_parse_number(line, offset))
        return *offset < chip->facts.lines;
    for (*offset = 0; *offset < chip->facts.lines; ++*offset)
        if (has_name(chip, *offset, line))
            return true;
    return false;
}

static bool find_lines(const struct spec *spec, const struct chip *chip,
                       unsigned offsets[SIGNAL_COUNT], struct cgram_report *report)
{
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++) {
        offsets[signal] = 0;
        if (spec->wired & BIT(signal) && !find_line(chip, spec->values[signal], &offsets[signal]))
            return cgram_error(report, CGRAM_NOWHERE,
                               "%s has no line \"%s\" for %s; its lines are 0 to %u, and "
                               "`gpioinfo` lists their names",
                               chip->path, spec->values[signal], signal_name(signal),
                               chip->facts.lines - 1);
    }
    return true;
}

/* Line numbers would fit any chip, so they are taken to mean the pin header's chip. */
static bool matches_spec(const struct spec *spec, const struct chip *chip)
{
    unsigned offsets[SIGNAL_COUNT], number = 0;

    if (spec->values[KEY_CHIP][0])
        return strcmp(chip->facts.label, spec->values[KEY_CHIP]) == 0;
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (spec_parse_number(spec->values[signal], &number))
            return chip_is_header(chip);
    return find_lines(spec, chip, offsets, NULL);
}

static bool search(const struct spec *spec, struct chip *chip, struct cgram_report *report)
{
    unsigned seen = 0, refused = 0;
    int failure = 0;

    for (unsigned number = 0; number < CHIP_NUMBERS; number++) {
        (void)snprintf(chip->path, sizeof chip->path, CHIP_PATH, number);
        if (open_chip(chip)) {
            if (matches_spec(spec, chip))
                return true;
            chip_close(chip->handle);
            seen++;
        } else if (errno != ENOENT && !failure) {
            failure = errno;
            refused = number;
        }
    }
    if (failure) {
        (void)snprintf(chip->path, sizeof chip->path, CHIP_PATH, refused);
        errno = failure;
        return device_cannot_open(chip->path, report);
    }
    if (spec->values[KEY_CHIP][0])
        return cgram_error(report, CGRAM_NOWHERE,
                           "no GPIO chip has the name or label \"%s\"; `cgram doctor` lists them",
                           spec->values[KEY_CHIP]);
    return cgram_error(report, CGRAM_NOWHERE, "%s",
                       seen ? "no GPIO chip has these lines by name; give chip=, from those that "
                              "`cgram doctor` lists"
                            : "this machine has no GPIO chip; --ssh reaches one that has");
}

static bool open_named(const struct spec *spec, struct chip *chip, struct cgram_report *report)
{
    const char *name = spec->values[KEY_CHIP];
    const char *stem = strncmp(name, "gpiochip", 8) == 0 ? name + 8 : name;
    unsigned number = 0;

    if (strchr(name, '/'))
        (void)snprintf(chip->path, sizeof chip->path, "%s", name);
    else if (spec_parse_number(stem, &number))
        (void)snprintf(chip->path, sizeof chip->path, CHIP_PATH, number);
    else
        return search(spec, chip, report);
    return open_chip(chip) || device_cannot_open(chip->path, report);
}

bool chip_find(const struct spec *spec, struct chip *chip, unsigned offsets[SIGNAL_COUNT],
               struct cgram_report *report)
{
    if (!open_named(spec, chip, report))
        return false;
    if (find_lines(spec, chip, offsets, report) &&
        spec_check_distinct(spec, offsets, "line", report))
        return true;
    chip_close(chip->handle);
    return false;
}
