/* The part of libgpiod that cgram uses. gpiod1.c and gpiod2.c each define it for one major version.
 * A failure sets errno. `values` has a bit for each line of a request, in order. */
#ifndef CGRAM_LIVE_LINES_H
#define CGRAM_LIVE_LINES_H

#include <stdbool.h>

#define LINES_MAX 16
#define LINES_NAME_BYTES 32
#define LINES_CONSUMER "cgram"

struct gpiod_chip;

struct chip_facts {
    char label[LINES_NAME_BYTES];
    unsigned lines;
};

struct line_facts {
    char name[LINES_NAME_BYTES];
    char owner[LINES_NAME_BYTES];
    bool used;
};

struct gpiod_chip *chip_open(const char *path, struct chip_facts *facts);
void chip_close(struct gpiod_chip *chip);
bool chip_line(struct gpiod_chip *chip, unsigned offset, struct line_facts *facts);

struct lines;

enum bias {
    BIAS_AS_IT_IS,
    BIAS_DOWN,
    BIAS_UP,
};

/* Takes the lines as outputs, in order. */
struct lines *lines_request(struct gpiod_chip *chip, const unsigned *offsets, unsigned count,
                            unsigned values, enum bias bias);
void lines_release(struct lines *lines);
bool lines_set(struct lines *lines, unsigned values);
bool lines_get(struct lines *lines, unsigned *values);
/* Makes them inputs, or outputs that are low. */
bool lines_set_direction(struct lines *lines, bool input);

#endif
