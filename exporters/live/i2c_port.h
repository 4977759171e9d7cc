/* One address on an I2C bus, whichever way the bus is reached. */
#ifndef CGRAM_LIVE_I2C_PORT_H
#define CGRAM_LIVE_I2C_PORT_H

#include "spec.h"

#define I2C_MAX_TRANSFER 2048
/* Give up after this many transfers in a row that sent no data. */
#define I2C_MAX_STALLS 100
#define I2C_BITS_PER_BYTE 9 /* with the acknowledge */
#define I2C_NO_REGISTER (-1)
/* Reading from an AiP31068 can lock the bus until its power is cut. */
#define I2C_WRITE_ONLY_ADDRESS 0x3e

struct i2c_port;

struct i2c_port_ops {
    /* Makes one transfer of at most `max_transfer` bytes, and waits for its end. `taken` gets the
     * number of bytes sent, which may be less than `size`. It is 0 if the call was interrupted, or
     * if it had to lower `max_transfer`. */
    bool (*write)(struct i2c_port *port, const uint8_t *bytes, size_t size, size_t *taken,
                  struct cgram_report *report);
    /* Called only if i2c_port_may_read(). */
    bool (*read)(struct i2c_port *port, int from_register, uint8_t *byte,
                 struct cgram_report *report);
    /* Switches to another address. It changes no register of the chip there. */
    bool (*select)(struct i2c_port *port, unsigned address, struct cgram_report *report);
    /* Whether a chip acknowledges the address. Only its register pointer may change. */
    bool (*probe)(struct i2c_port *port);
    void (*close)(struct i2c_port *port);
};

struct i2c_port {
    const struct i2c_port_ops *ops;
    unsigned address;
    unsigned hz;
    size_t max_transfer; /* in bytes */
    int descriptor;      /* as for cgram_display_descriptor() */
    char path[SPEC_VALUE_BYTES];
};

/* Reads and checks the spec's addr=. */
bool i2c_port_address(const struct spec *spec, unsigned *address, struct cgram_report *report);
bool i2c_port_may_read(const struct i2c_port *port);
/* Reports the error, and returns false. */
bool i2c_port_no_acknowledge(const struct i2c_port *port, struct cgram_report *report);
/* Writes the bytes, in transfers that each start with `head`: a control byte or a register. */
bool i2c_port_write(struct i2c_port *port, uint8_t head, const uint8_t *bytes, size_t size,
                    struct cgram_report *report);

#endif
