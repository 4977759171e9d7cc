/* A bus's spec, "dev=/dev/i2c-1,addr=0x27", read into plain data. */
#ifndef CGRAM_LIVE_SPEC_H
#define CGRAM_LIVE_SPEC_H

#include "libcgram/lcd/controller_type.h"
#include "signals.h"

#define SPEC_MAX_BYTES 1024
#define SPEC_VALUE_BYTES 256
/* The wiring that is assumed on I2C when the spec names none. */
#define COMMON_BACKPACK "pcf8574"

/* The keys below SIGNAL_COUNT are the signals. Their values are pins. */
enum spec_key {
    KEY_BACKLIGHT_LOW = SIGNAL_COUNT,
    KEY_CHIP,
    KEY_DEV,
    KEY_ADDR,
    KEY_BOARD, /* the name of a wiring */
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
    const struct controller_type *controller; /* the one that controller= names, or NULL */
    bool assumed_wiring; /* only an address was given, so COMMON_BACKPACK is assumed */
};

/* `keys` has a bit for each key that the bus takes. Keys that the text leaves out come from a
 * wiring: the one that the text names or implies, or else `wiring`, which may be NULL. A `panel`
 * with I2C built in implies its own wiring. It may be NULL too. */
bool spec_parse(struct spec *spec, const char *bus, unsigned keys, const char *wiring,
                const char *text, const struct cgram_panel *panel, struct cgram_report *report);

/* Whether the controller has I2C built in, and so needs no expander. */
bool spec_has_builtin_i2c(const struct spec *spec);
/* Whether a controller with I2C built in can have this address. */
bool is_builtin_i2c_address(unsigned address);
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
/* Reads the pins, which must be numbers below `count`, and makes both of the checks above. */
bool spec_pins(const struct spec *spec, unsigned count, unsigned pins[SIGNAL_COUNT],
               struct cgram_report *report);
/* The levels at rest: every signal low, and the backlight lit. */
unsigned spec_idle_levels(const struct spec *spec);

#endif
