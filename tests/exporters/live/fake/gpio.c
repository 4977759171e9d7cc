/* The GPIO character device, in both versions of its interface: libgpiod 1.6 uses the first. */
#include "devices.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <unistd.h>

/* As on a Raspberry Pi, these rise once released, unless they were given a pull-down. */
#define LAST_PULLED_UP 8
#define LINE_CHANGE_NS 50

/* What the device's file holds. */
struct chip {
    char label[32];
    uint32_t count, wired;
    struct {
        char name[32], owner[32];
    } lines[64];
};

static void drive(const struct handle *handle, uint64_t mask, uint64_t values, bool output)
{
    int64_t port = the_bench()->port, driven = the_bench()->driven;

    for (unsigned i = 0; i < handle->count; i++) {
        int64_t line = INT64_C(1) << handle->offsets[i];

        if (!(mask >> i & 1))
            continue;
        driven = output ? driven | line : driven & ~line;
        port = values >> i & 1 ? port | line : port & ~line;
    }
    if (handle->wired)
        bench_drive(bench_now(), port, driven);
}

/* The kernel configures a request's lines one after another. */
static long configure(const struct handle *handle, uint64_t values, bool output)
{
    for (unsigned i = 0; i < handle->count; i++) {
        for (int64_t until = bench_now() + LINE_CHANGE_NS; bench_now() < until;)
            continue;
        drive(handle, UINT64_C(1) << i, output ? values : UINT64_MAX, output);
    }
    return 0;
}

void gpio_release(const struct handle *handle)
{
    uint64_t high = 0;

    /* A mainline kernel makes a released line an input, so only its pull is left. */
    for (unsigned i = 0; i < handle->count && !handle->pull_down; i++)
        if (handle->pull_up || handle->offsets[i] <= LAST_PULLED_UP ||
            (!the_bench()->release_makes_input && the_bench()->port >> handle->offsets[i] & 1))
            high |= UINT64_C(1) << i;
    if (!the_bench()->unplugged)
        configure(handle, high, true);
    the_bench()->driven = 0;
}

static long set(const struct handle *handle, uint64_t mask, uint64_t values)
{
    if (handle->wired && !(the_bench()->driven >> handle->offsets[0] & 1))
        return -EPERM;
    drive(handle, mask, values, true);
    return 0;
}

static uint64_t get(const struct handle *handle)
{
    uint64_t port = (uint64_t)bench_sample(bench_now()), values = 0;

    for (unsigned i = 0; i < handle->count; i++)
        values |= (port >> handle->offsets[i] & 1) << i;
    return values;
}

static long take(const struct chip *chip, const uint32_t *offsets, unsigned count, bool pull_down,
                 bool pull_up, uint64_t values, int *descriptor)
{
    struct handle handle = {GPIO_LINES, count, .wired = chip->wired, .pull_down = pull_down,
                            .pull_up = pull_up};

    if ((pull_down || pull_up) && the_bench()->no_bias)
        return -EINVAL;
    for (unsigned i = 0; i < count; i++) {
        if (offsets[i] >= chip->count)
            return -EINVAL;
        if (chip->lines[offsets[i]].owner[0])
            return -EBUSY;
        handle.offsets[i] = offsets[i];
    }
    *descriptor = openat(AT_FDCWD, "/dev/null", O_RDONLY | O_CLOEXEC);
    *handle_of(*descriptor) = handle;
    return configure(&handle, values, true);
}

static uint64_t gathered(const uint8_t values[GPIOHANDLES_MAX])
{
    uint64_t bits = 0;

    for (unsigned i = 0; i < 16; i++)
        bits |= (uint64_t)(values[i] != 0) << i;
    return bits;
}

static uint64_t output_values(const struct gpio_v2_line_config *config)
{
    for (unsigned i = 0; i < config->num_attrs; i++)
        if (config->attrs[i].attr.id == GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES)
            return config->attrs[i].attr.values & config->attrs[i].mask;
    return 0;
}

static long describe(const struct chip *chip, unsigned offset, char *name, char *owner)
{
    if (offset >= chip->count)
        return -EINVAL;
    memcpy(name, chip->lines[offset].name, GPIO_MAX_NAME_SIZE);
    memcpy(owner, chip->lines[offset].owner, GPIO_MAX_NAME_SIZE);
    return 0;
}

static long chip_ioctl(const struct chip *chip, unsigned long request, void *argument)
{
    struct gpiochip_info *about = argument;
    struct gpioline_info *line = argument;
    struct gpio_v2_line_info *line2 = argument;
    struct gpiohandle_request *lines = argument;
    struct gpio_v2_line_request *lines2 = argument;
    long outcome = 0;

    switch (request) {
    case GPIO_GET_CHIPINFO_IOCTL:
        *about = (struct gpiochip_info){.name = "gpiochip", .lines = chip->count};
        memcpy(about->label, chip->label, sizeof about->label);
        return 0;
    case GPIO_GET_LINEINFO_IOCTL:
        outcome = describe(chip, line->line_offset, line->name, line->consumer);
        line->flags = line->consumer[0] ? GPIOLINE_FLAG_KERNEL : 0;
        return outcome;
    case GPIO_V2_GET_LINEINFO_IOCTL:
        outcome = describe(chip, line2->offset, line2->name, line2->consumer);
        line2->flags = line2->consumer[0] ? GPIO_V2_LINE_FLAG_USED : 0;
        return outcome;
    case GPIO_GET_LINEHANDLE_IOCTL:
        return take(chip, lines->lineoffsets, lines->lines,
                    lines->flags & GPIOHANDLE_REQUEST_BIAS_PULL_DOWN,
                    lines->flags & GPIOHANDLE_REQUEST_BIAS_PULL_UP, gathered(lines->default_values),
                    &lines->fd);
    case GPIO_V2_GET_LINE_IOCTL:
        return take(chip, lines2->offsets, lines2->num_lines,
                    lines2->config.flags & GPIO_V2_LINE_FLAG_BIAS_PULL_DOWN,
                    lines2->config.flags & GPIO_V2_LINE_FLAG_BIAS_PULL_UP,
                    output_values(&lines2->config), &lines2->fd);
    default:
        return -ENOTTY;
    }
}

static long lines_ioctl(const struct handle *handle, unsigned long request, void *argument)
{
    struct gpiohandle_data *data = argument;
    struct gpiohandle_config *config = argument;
    struct gpio_v2_line_values *data2 = argument;
    struct gpio_v2_line_config *config2 = argument;
    uint64_t values = 0;

    switch (request) {
    case GPIOHANDLE_SET_LINE_VALUES_IOCTL:
        return set(handle, UINT64_MAX, gathered(data->values));
    case GPIO_V2_LINE_SET_VALUES_IOCTL:
        return set(handle, data2->mask, data2->bits);
    case GPIOHANDLE_GET_LINE_VALUES_IOCTL:
        values = get(handle);
        for (unsigned i = 0; i < handle->count; i++)
            data->values[i] = values >> i & 1;
        return 0;
    case GPIO_V2_LINE_GET_VALUES_IOCTL:
        data2->bits = get(handle) & data2->mask;
        return 0;
    case GPIOHANDLE_SET_CONFIG_IOCTL:
        return configure(handle, gathered(config->default_values),
                         config->flags & GPIOHANDLE_REQUEST_OUTPUT);
    case GPIO_V2_LINE_SET_CONFIG_IOCTL:
        return configure(handle, output_values(config2), config2->flags & GPIO_V2_LINE_FLAG_OUTPUT);
    default:
        return -ENOTTY;
    }
}

long gpio_ioctl(int descriptor, struct handle *handle, unsigned long request, void *argument)
{
    bool only_looks = request == GPIO_GET_CHIPINFO_IOCTL || request == GPIO_GET_LINEINFO_IOCTL ||
                      request == GPIO_V2_GET_LINEINFO_IOCTL;
    int fault = only_looks ? 0 : bench_fault();

    if (fault > 0)
        return -fault;
    if (handle->kind == GPIO_LINES)
        return lines_ioctl(handle, request, argument);

    struct chip chip;
    if (pread(descriptor, &chip, sizeof chip, 0) != sizeof chip)
        return -EIO;
    return chip_ioctl(&chip, request, argument);
}
