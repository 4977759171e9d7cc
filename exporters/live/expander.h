/* Wires on the pins of an I2C port expander, whichever way its I2C bus is reached. */
#ifndef CGRAM_LIVE_EXPANDER_H
#define CGRAM_LIVE_EXPANDER_H

#include "spec.h"

#define I2C_MOST_BYTES 2048
#define I2C_NO_REGISTER (-1)

struct i2c_port;

struct i2c_port_ops {
    /* One transfer of at most `most` bytes, which is over on return. `taken` gets how many went:
     * it may be few, or none after lowering `most`. */
    bool (*write)(struct i2c_port *port, const uint8_t *bytes, size_t size, size_t *taken,
                  struct cgram_report *report);
    bool (*read)(struct i2c_port *port, int from_register, uint8_t *byte,
                 struct cgram_report *report);
    void (*close)(struct i2c_port *port);
};

struct i2c_port {
    const struct i2c_port_ops *ops;
    unsigned address;
    unsigned hz;
    size_t most;
    int descriptor; /* tells of an unplug, or is -1 */
    char path[SPEC_VALUE_BYTES];
};

/* Checks the spec's expander, address and pins. */
bool expander_check(const struct spec *spec, unsigned *address, struct cgram_report *report);
/* Takes over the port, also when it fails. */
struct wires *expander_open(struct i2c_port *port, const struct spec *spec,
                            struct cgram_report *report);
/* Reports that the address gave no acknowledge. */
bool expander_silent(const struct i2c_port *port, struct cgram_report *report);

#endif
