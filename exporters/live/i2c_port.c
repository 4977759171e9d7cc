#include "i2c_port.h"

#include <string.h>

bool i2c_port_address(const struct spec *spec, unsigned *address, struct cgram_report *report)
{
    if (!spec_number(spec, KEY_ADDR, 0x08, 0x77, address, report))
        return false;
    if (*address >= 0x50 && *address <= 0x57)
        return cgram_error(report, CGRAM_NOWHERE,
                           "addr=0x%02x is where memory chips answer, and writing could erase "
                           "one; displays are at 0x20 to 0x27 and 0x38 to 0x3f",
                           *address);
    return true;
}

bool i2c_port_may_read(const struct i2c_port *port)
{
    return port->address != I2C_WRITE_ONLY_ADDRESS;
}

bool i2c_port_no_acknowledge(const struct i2c_port *port, struct cgram_report *report)
{
    return cgram_error(report, CGRAM_NOWHERE,
                       "no acknowledge from address 0x%02x on %s; check the display's power and "
                       "wires, and its address: most backpacks are at 0x27, 0x3f or 0x20, and "
                       "displays with I2C built in at 0x3e or 0x3c",
                       port->address, port->path);
}

bool i2c_port_write(struct i2c_port *port, uint8_t head, const uint8_t *bytes, size_t size,
                    struct cgram_report *report)
{
    uint8_t transfer[I2C_MAX_TRANSFER] = {head};
    unsigned stalls = 0;

    for (size_t done = 0; done < size;) {
        size_t count = size - done < port->max_transfer - 1 ? size - done : port->max_transfer - 1;
        size_t taken = 0;

        if (count == 0 || stalls++ > I2C_MAX_STALLS)
            return cgram_error(report, CGRAM_NOWHERE,
                               "%s cannot make the transfers that this display needs", port->path);
        memcpy(transfer + 1, bytes + done, count);
        if (!port->ops->write(port, transfer, 1 + count, &taken, report))
            return false;
        if (taken > 1) {
            done += taken - 1;
            stalls = 0;
        }
    }
    return true;
}
