/* lines.h on libgpiod 2. */
#include "lines.h"

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct lines {
    struct gpiod_line_request *request;
    struct gpiod_line_config *as_input, *as_output;
    unsigned count;
};

static void copy_name(char name[LINES_NAME_BYTES], const char *source)
{
    (void)snprintf(name, LINES_NAME_BYTES, "%s", source ? source : "");
}

struct gpiod_chip *chip_open(const char *path, struct chip_facts *facts)
{
    struct gpiod_chip *chip = gpiod_chip_open(path);
    struct gpiod_chip_info *info = chip ? gpiod_chip_get_info(chip) : NULL;
    int failure = errno;

    if (!info) {
        gpiod_chip_close(chip);
        /* For a device that is not a GPIO chip, version 2 gives ENODEV and version 1 ENOTTY. */
        errno = !chip && failure == ENODEV ? ENOTTY : failure;
        return NULL;
    }
    copy_name(facts->label, gpiod_chip_info_get_label(info));
    facts->lines = (unsigned)gpiod_chip_info_get_num_lines(info);
    gpiod_chip_info_free(info);
    return chip;
}

void chip_close(struct gpiod_chip *chip)
{
    gpiod_chip_close(chip);
}

bool chip_line(struct gpiod_chip *chip, unsigned offset, struct line_facts *facts)
{
    struct gpiod_line_info *info = gpiod_chip_get_line_info(chip, offset);

    if (!info)
        return false;
    copy_name(facts->name, gpiod_line_info_get_name(info));
    copy_name(facts->owner, gpiod_line_info_get_consumer(info));
    facts->used = gpiod_line_info_is_used(info);
    gpiod_line_info_free(info);
    return true;
}

static const enum gpiod_line_value *spread(unsigned values, enum gpiod_line_value each[LINES_MAX])
{
    for (unsigned i = 0; i < LINES_MAX; i++)
        each[i] = values >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
    return each;
}

static struct gpiod_line_config *configure(const unsigned *offsets, unsigned count,
                                           enum gpiod_line_direction direction, enum bias bias)
{
    static const enum gpiod_line_bias biases[] = {[BIAS_AS_IT_IS] = GPIOD_LINE_BIAS_AS_IS,
                                                  [BIAS_DOWN] = GPIOD_LINE_BIAS_PULL_DOWN,
                                                  [BIAS_UP] = GPIOD_LINE_BIAS_PULL_UP};
    struct gpiod_line_settings *settings = gpiod_line_settings_new();
    struct gpiod_line_config *config = gpiod_line_config_new();

    if (!settings || !config || gpiod_line_settings_set_direction(settings, direction) != 0 ||
        gpiod_line_settings_set_bias(settings, biases[bias]) != 0 ||
        gpiod_line_config_add_line_settings(config, offsets, count, settings) != 0) {
        gpiod_line_config_free(config);
        config = NULL;
    }
    gpiod_line_settings_free(settings);
    return config;
}

struct lines *lines_request(struct gpiod_chip *chip, const unsigned *offsets, unsigned count,
                            unsigned values, enum bias bias)
{
    struct lines *lines = calloc(1, sizeof *lines);
    enum gpiod_line_value each[LINES_MAX];

    if (!lines)
        return NULL;
    struct gpiod_request_config *config = gpiod_request_config_new();
    struct gpiod_line_config *first = configure(offsets, count, GPIOD_LINE_DIRECTION_OUTPUT, bias);
    int failure = ENOMEM;

    lines->count = count;
    lines->as_input = configure(offsets, count, GPIOD_LINE_DIRECTION_INPUT, BIAS_AS_IT_IS);
    lines->as_output = configure(offsets, count, GPIOD_LINE_DIRECTION_OUTPUT, BIAS_AS_IT_IS);
    if (config && first && lines->as_input && lines->as_output &&
        gpiod_line_config_set_output_values(first, spread(values, each), count) == 0) {
        gpiod_request_config_set_consumer(config, LINES_CONSUMER);
        lines->request = gpiod_chip_request_lines(chip, config, first);
        failure = errno;
    }
    gpiod_request_config_free(config);
    gpiod_line_config_free(first);
    if (lines->request)
        return lines;
    lines_release(lines);
    errno = failure;
    return NULL;
}

void lines_release(struct lines *lines)
{
    gpiod_line_request_release(lines->request);
    gpiod_line_config_free(lines->as_input);
    gpiod_line_config_free(lines->as_output);
    free(lines);
}

bool lines_set(struct lines *lines, unsigned values)
{
    enum gpiod_line_value each[LINES_MAX];

    return gpiod_line_request_set_values(lines->request, spread(values, each)) == 0;
}

bool lines_get(struct lines *lines, unsigned *values)
{
    enum gpiod_line_value each[LINES_MAX];

    if (gpiod_line_request_get_values(lines->request, each) != 0)
        return false;
    *values = 0;
    for (unsigned i = 0; i < lines->count; i++)
        *values |= (each[i] == GPIOD_LINE_VALUE_ACTIVE ? 1U : 0U) << i;
    return true;
}

bool lines_set_direction(struct lines *lines, bool input)
{
    return gpiod_line_request_reconfigure_lines(lines->request,
                                                input ? lines->as_input : lines->as_output) == 0;
}
