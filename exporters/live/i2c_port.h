/* One address on an I2C bus, whichever way the bus is reached. */
#ifndef CGRAM_LIVE_I2C_PORT_H
#define CGRAM_LIVE_I2C_PORT_H

#include "spec.h"

#define I2C_MOST_BYTES 2048
#define I2C_BITS_PER_BYTE 9 /* with the acknowledge */
#define I2C_NO_REGISTER (-1)
/* Reading from an AiP31068 can lock the bus until its power is cut. */
#define I2C_WRITE_ONLY_ADDRESS 0x3e

struct i2c_port;

struct i2c_port_ops {
    /* One transfer of at most `most` bytes, which is over on return. `taken` gets how many went:
     * it may be few, or none after lowering `most`. */
    bool (*write)(struct i2c_port *port, const uint8_t *bytes, size_t size, size_t *taken,
                  struct cgram_report *report);
    /* Called only if i2c_port_may_read(). */
    bool (*read)(struct i2c_port *port, int from_register, uint8_t *byte,
                 struct cgram_report *report);
    /* Turns to another address. It changes no register of a chip that is there. */
    bool (*select)(struct i2c_port *port, unsigned address, struct cgram_report *report);
    /* Whether a chip acknowledges the address. Sets its register pointer at most. */
    bool (*probe)(struct i2c_port *port);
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

/* Reads and checks the spec's addr=. */
bool i2c_port_address(const struct spec *spec, unsigned *address, struct cgram_report *report);
bool i2c_port_may_read(const struct i2c_port *port);
/* Reports that the address gave no acknowledge. */
bool i2c_port_silent(const struct i2c_port *port, struct cgram_report *report);
/* Writes the bytes, in transfers that each start with `head`: a control byte or a register. */
bool i2c_port_write(struct i2c_port *port, uint8_t head, const uint8_t *bytes, size_t size,
                    struct cgram_report *report);

#endif
