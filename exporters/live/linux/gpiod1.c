/* lines.h on libgpiod 1.6. */
#include "lines.h"

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct lines {
    struct gpiod_line_bulk bulk;
};

static void copy_name(char name[LINES_NAME_BYTES], const char *source)
{
    (void)snprintf(name, LINES_NAME_BYTES, "%s", source ? source : "");
}

struct gpiod_chip *chip_open(const char *path, struct chip_facts *facts)
{
    struct gpiod_chip *chip = gpiod_chip_open(path);

    if (chip) {
        copy_name(facts->label, gpiod_chip_label(chip));
        facts->lines = gpiod_chip_num_lines(chip);
    }
    return chip;
}

void chip_close(struct gpiod_chip *chip)
{
    gpiod_chip_close(chip);
}

bool chip_line(struct gpiod_chip *chip, unsigned offset, struct line_facts *facts)
{
    struct gpiod_line *line = gpiod_chip_get_line(chip, offset);

    if (!line)
        return false;
    copy_name(facts->name, gpiod_line_name(line));
    copy_name(facts->owner, gpiod_line_consumer(line));
    facts->used = gpiod_line_is_used(line);
    return true;
}

static const int *spread(unsigned values, int each[LINES_MAX])
{
    for (unsigned i = 0; i < LINES_MAX; i++)
        each[i] = (int)(values >> i & 1);
    return each;
}

struct lines *lines_request(struct gpiod_chip *chip, const unsigned *offsets, unsigned count,
                            unsigned values, enum bias bias)
{
    static const int flags[] = {[BIAS_DOWN] = GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN,
                                [BIAS_UP] = GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP};
    struct gpiod_line_request_config config = {
        .consumer = LINES_CONSUMER,
        .request_type = GPIOD_LINE_REQUEST_DIRECTION_OUTPUT,
        .flags = flags[bias],
    };
    struct lines *lines = malloc(sizeof *lines);
    int each[LINES_MAX];

    if (lines && gpiod_chip_get_lines(chip, (unsigned *)offsets, count, &lines->bulk) == 0 &&
        gpiod_line_request_bulk(&lines->bulk, &config, spread(values, each)) == 0)
        return lines;
    int failure = errno;
    free(lines);
    errno = failure;
    return NULL;
}

void lines_release(struct lines *lines)
{
    gpiod_line_release_bulk(&lines->bulk);
    free(lines);
}

bool lines_set(struct lines *lines, unsigned values)
{
    int each[LINES_MAX];

    return gpiod_line_set_value_bulk(&lines->bulk, spread(values, each)) == 0;
}

bool lines_get(struct lines *lines, unsigned *values)
{
    int each[LINES_MAX];

    if (gpiod_line_get_value_bulk(&lines->bulk, each) != 0)
        return false;
    *values = 0;
    for (unsigned i = 0; i < gpiod_line_bulk_num_lines(&lines->bulk); i++)
        *values |= (each[i] ? 1U : 0U) << i;
    return true;
}

bool lines_set_direction(struct lines *lines, bool input)
{
    int each[LINES_MAX];

    if (input)
        return gpiod_line_set_direction_input_bulk(&lines->bulk) == 0;
    return gpiod_line_set_direction_output_bulk(&lines->bulk, spread(0, each)) == 0;
}
