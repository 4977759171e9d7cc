/* Wires on the lines of a GPIO chip. */
#include "gpio.h"

#include "chip.h"
#include "exact_wait.h"
#include "exporters/live/device.h"

#include <errno.h>
#include <stdlib.h>

/* Each group is one request to the kernel. A request is set with one call, and changes direction as
 * a whole. So the data lines are a group of their own only if they are also read. */
enum {
    CONTROL,
    DATA,
    BACKLIGHT,
    GROUPS
};

struct group {
    struct lines *lines;
    unsigned signals;
};

struct gpio {
    struct wires wires;
    struct chip chip;
    struct group groups[GROUPS];
    unsigned levels;
    bool input;
};

static unsigned values_of(const struct group *group, unsigned levels)
{
    unsigned values = 0, count = 0;

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (group->signals & BIT(signal))
            values |= (levels >> signal & 1) << count++;
    return values;
}

static bool set_group(struct gpio *gpio, const struct group *group, unsigned values,
                      struct cgram_report *report)
{
    while (!lines_set(group->lines, values))
        if (errno != EINTR)
            return device_lost(gpio->chip.path, report);
    return true;
}

static bool set(struct wires *wires, unsigned levels, uint64_t not_before,
                struct cgram_report *report)
{
    struct gpio *gpio = (struct gpio *)wires;
    const struct group *control = &gpio->groups[CONTROL], *data = &gpio->groups[DATA];
    unsigned changed = levels ^ gpio->levels;
    unsigned values = values_of(control, levels);

    exact_wait_until(not_before);
    if (changed & data->signals && !gpio->input &&
        !set_group(gpio, data, values_of(data, levels), report))
        return false;
    if (changed & control->signals && !set_group(gpio, control, values, report))
        return false;
    wires->clock = system_now();
    gpio->levels = levels;
    return true;
}

static bool set_data_direction(struct wires *wires, bool input, struct cgram_report *report)
{
    struct gpio *gpio = (struct gpio *)wires;

    while (!lines_set_direction(gpio->groups[DATA].lines, input))
        if (errno != EINTR)
            return device_lost(gpio->chip.path, report);
    gpio->input = input;
    gpio->levels &= ~ALL_DATA;
    return true;
}

static bool read_data(struct wires *wires, uint64_t not_before, unsigned *levels,
                      struct cgram_report *report)
{
    struct gpio *gpio = (struct gpio *)wires;

    exact_wait_until(not_before);
    while (!lines_get(gpio->groups[DATA].lines, levels))
        if (errno != EINTR)
            return device_lost(gpio->chip.path, report);
    wires->clock = system_now();
    *levels <<= wires->wired & LOW_DATA ? SIGNAL_D0 : SIGNAL_D4;
    return true;
}

static bool alive(struct wires *wires, struct cgram_report *report)
{
    struct gpio *gpio = (struct gpio *)wires;
    const struct group *control = &gpio->groups[CONTROL];

    return set_group(gpio, control, values_of(control, gpio->levels), report);
}

static void close_gpio(struct wires *wires)
{
    struct gpio *gpio = (struct gpio *)wires;
    const struct group *control = &gpio->groups[CONTROL];

    /* Only a failure leaves E or R/W high. */
    if (gpio->levels & ENABLES)
        lines_set(control->lines, values_of(control, gpio->levels & ~ENABLES));
    if (gpio->levels & BIT(SIGNAL_RW))
        lines_set(control->lines, 0);
    for (unsigned i = GROUPS; i-- > 0;)
        if (gpio->groups[i].lines)
            lines_release(gpio->groups[i].lines);
    chip_close(gpio->chip.handle);
    free(gpio);
}

static bool check_free(const struct gpio *gpio, const unsigned offsets[SIGNAL_COUNT],
                       struct cgram_report *report)
{
    bool all_free = true;

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++) {
        struct line_facts line;

        if (gpio->wires.wired & BIT(signal) &&
            chip_line(gpio->chip.handle, offsets[signal], &line) && line.used)
            all_free = cgram_error(report, CGRAM_NOWHERE,
                                   "line %u of %s, for %s, is busy: it is in use by \"%s\"; stop "
                                   "that, or use another line",
                                   offsets[signal], gpio->chip.path, signal_name(signal),
                                   *line.owner ? line.owner : "the kernel");
    }
    return all_free;
}

/* A released line may become an input, and then only its bias holds it. The bias keeps E low on
 * lines that would rise, such as a Raspberry Pi's 0 to 8. It also keeps a backlight lit that a
 * MOSFET switches. */
static enum bias bias_of(const struct group *group, unsigned levels)
{
    if (group->signals == BIT(SIGNAL_BACKLIGHT))
        return levels & BIT(SIGNAL_BACKLIGHT) ? BIAS_UP : BIAS_DOWN;
    return group->signals & ENABLES ? BIAS_DOWN : BIAS_AS_IT_IS;
}

/* E is the first line. If a killed cgram left it high, it falls before any other line moves. */
static bool request(struct gpio *gpio, struct group *group, const unsigned offsets[SIGNAL_COUNT],
                    unsigned levels, struct cgram_report *report)
{
    unsigned chosen[SIGNAL_COUNT], count = 0;
    enum bias bias = bias_of(group, levels);

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (group->signals & BIT(signal))
            chosen[count++] = offsets[signal];
    while (count > 0 && !group->lines) {
        group->lines =
            lines_request(gpio->chip.handle, chosen, count, values_of(group, levels), bias);
        if (group->lines || errno == EINTR)
            continue;
        /* Linux before 5.5 knows no bias. */
        if (bias == BIAS_AS_IT_IS || (errno != EINVAL && errno != EOPNOTSUPP))
            return device_cannot_open(gpio->chip.path, report);
        bias = BIAS_AS_IT_IS;
    }
    return true;
}

struct wires *gpio_open(const struct spec *spec, const struct target *target,
                        struct cgram_report *report)
{
    static const struct wires_ops ops = {.set = set,
                                         .set_data_direction = set_data_direction,
                                         .read = read_data,
                                         .alive = alive,
                                         .close = close_gpio};
    struct gpio *gpio = calloc(1, sizeof *gpio);
    unsigned offsets[SIGNAL_COUNT];
    bool reads = spec->wired & BIT(SIGNAL_RW);

    (void)target;
    if (!gpio) {
        cgram_out_of_memory(report);
        return NULL;
    }
    if (!chip_find(spec, &gpio->chip, offsets, report)) {
        free(gpio);
        return NULL;
    }
    gpio->wires =
        (struct wires){.ops = &ops, .wired = spec->wired, .fast_reads = true, .descriptor = -1};
    gpio->groups[BACKLIGHT].signals = spec->wired & BIT(SIGNAL_BACKLIGHT);
    gpio->groups[DATA].signals = reads ? spec->wired & ALL_DATA : 0;
    gpio->groups[CONTROL].signals =
        spec->wired & ~(gpio->groups[BACKLIGHT].signals | gpio->groups[DATA].signals);

    bool taken = check_free(gpio, offsets, report);
    for (unsigned i = 0; i < GROUPS && taken; i++)
        taken = request(gpio, &gpio->groups[i], offsets, spec_idle_levels(spec), report);
    if (!taken) {
        close_gpio(&gpio->wires);
        return NULL;
    }
    if (reads)
        cgram_warning(report, CGRAM_NOWHERE,
                      "rw is wired, so the display drives the data lines: a 5 V module harms a "
                      "3.3 V GPIO unless a level shifter stands between");
    if (spec->wired & BIT(SIGNAL_BACKLIGHT))
        gpio->wires.closing_note =
            "the backlight's line is released now, and on many kernels only a weak pull then "
            "holds it; if the display goes dark, keep cgram running with --watch or --refresh";
    gpio->wires.clock = system_now();
    return &gpio->wires;
}
