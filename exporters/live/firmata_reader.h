/* Picks out the few answers that we need from what a Firmata board sends. */
#ifndef CGRAM_LIVE_FIRMATA_READER_H
#define CGRAM_LIVE_FIRMATA_READER_H

#include <cgram/base.h>

#define FIRMATA_PINS 128

enum firmata_byte {
    FIRMATA_NOTHING = 0,
    FIRMATA_CAPABILITY_QUERY = 0x6b,
    FIRMATA_CAPABILITIES = 0x6c,
    FIRMATA_I2C_REQUEST = 0x76,
    FIRMATA_I2C_REPLY = 0x77,
    FIRMATA_I2C_CONFIG = 0x78,
    FIRMATA_PORT = 0x90,
    FIRMATA_SYSEX = 0xf0,
    FIRMATA_PIN_MODE = 0xf4,
    FIRMATA_PIN_VALUE = 0xf5,
    FIRMATA_END_SYSEX = 0xf7,
    FIRMATA_VERSION = 0xf9,
};

enum firmata_mode {
    FIRMATA_MODE_INPUT = 0,
    FIRMATA_MODE_OUTPUT = 1,
    FIRMATA_MODE_I2C = 6,
};

/* Start with {0}. */
struct firmata_reader {
    uint8_t message; /* the one under way: a command, or a sysex command */
    unsigned count;  /* its data bytes so far */

    unsigned pin;
    bool resolution_next;
    bool outputs[FIRMATA_PINS];
    bool has_i2c;

    bool acknowledged; /* the last I2C reply held a byte */
    uint8_t i2c_byte;
};

/* Returns FIRMATA_VERSION, FIRMATA_CAPABILITIES or FIRMATA_I2C_REPLY as one ends. */
enum firmata_byte firmata_take(struct firmata_reader *reader, uint8_t byte);

#endif
