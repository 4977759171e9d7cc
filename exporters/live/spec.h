/* A bus's spec, "dev=/dev/i2c-1,addr=0x27", read into plain data. */
#ifndef CGRAM_LIVE_SPEC_H
#define CGRAM_LIVE_SPEC_H

#include "libcgram/lcd/controller_type.h"
#include "wires.h"

#define SPEC_MAX_BYTES 1024
#define SPEC_VALUE_BYTES 256

/* The first keys are the signals. */
enum spec_key {
    KEY_BACKLIGHT_LOW = SIGNAL_COUNT,
    KEY_CHIP,
    KEY_DEV,
    KEY_ADDR,
    KEY_BOARD,
    KEY_EXPANDER,
    KEY_HZ,
    KEY_BAUD,
    KEY_BURST,
    KEY_INPUT,
    KEY_SCROLL,
    KEY_CONTROLLER,
    KEY_ROM,
    KEY_CONTRAST,
    KEY_VOLTS,
    KEY_RGB,
    KEY_COLOR,
    KEY_COUNT,
};

#define KEYS_OF_PINS (BIT(KEY_BACKLIGHT_LOW + 1) - 1)
#define KEYS_OF_CONTROLLER (BIT(KEY_CONTROLLER) | BIT(KEY_ROM) | BIT(KEY_CONTRAST) | BIT(KEY_VOLTS))
#define KEYS_OF_I2C                                                                                \
    (BIT(KEY_ADDR) | BIT(KEY_BOARD) | BIT(KEY_EXPANDER) | BIT(KEY_RGB) | BIT(KEY_COLOR))

struct spec {
    const char *bus;
    char values[KEY_COUNT][SPEC_VALUE_BYTES]; /* "" where not given */
    unsigned wired;                           /* a bit for each signal that has a pin */
    bool backlight_low;                       /* the backlight is lit by a low pin */
    const struct controller_type *controller; /* that controller= names, or NULL */
    bool guessed_board; /* only an address was given, so the common backpack is assumed */
};

/* `keys` has a bit for each key that the bus takes. Wirings that the text names are filled in, and
 * so is the wiring `board`, unless that is NULL, if the text names none. `panel` may be NULL; one
 * with I2C built in stands for its wiring. */
bool spec_parse(struct spec *spec, const char *bus, unsigned keys, const char *board,
                const char *text, const struct cgram_panel *panel, struct cgram_report *report);

/* Whether the controller is on I2C itself, with no expander before it. */
bool spec_is_native(const struct spec *spec);
const char *spec_key_name(unsigned key);
/* SIGNAL_COUNT if no signal has that name. */
unsigned spec_find_signal(const char *name);
/* Decimal, or hexadecimal after "0x". */
bool spec_parse_number(const char *text, unsigned *number);
/* Leaves `number` alone if the key was not given. */
bool spec_number(const struct spec *spec, unsigned key, unsigned lowest, unsigned highest,
                 unsigned *number, struct cgram_report *report);

/* Whether the signals that have a pin are enough to drive a display. */
bool spec_check_signals(const struct spec *spec, struct cgram_report *report);
/* Whether each signal has a pin to itself. `noun` is what the bus calls a pin. */
bool spec_check_distinct(const struct spec *spec, const unsigned pins[SIGNAL_COUNT],
                         const char *noun, struct cgram_report *report);
/* Both checks, for a bus whose pins are the numbers below `count`. */
bool spec_pins(const struct spec *spec, unsigned count, unsigned pins[SIGNAL_COUNT],
               struct cgram_report *report);
/* The levels as the pins take them: with the backlight lit. */
unsigned spec_levels(const struct spec *spec, unsigned levels);

#endif
