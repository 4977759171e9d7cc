/* An expander on /dev/i2c-N. */
#include "device_file.h"
#include "exporters/live/bus.h"
#include "exporters/live/expander.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* Taking the bus for quicker than it is only adds padding. */
#define ASSUMED_HZ 400000
#define LOWEST_HZ 1000
#define HIGHEST_HZ 5000000

struct adapter {
    struct i2c_port port;
    int descriptor;
    unsigned long functions;
};

static bool failed(const struct adapter *adapter, struct cgram_report *report)
{
    /* Adapters' drivers do not agree on the code for a missing acknowledge. */
    if (errno == ENXIO || errno == EREMOTEIO || errno == EIO)
        return expander_silent(&adapter->port, report);
    return device_lost(adapter->port.path, report);
}

static int smbus(const struct adapter *adapter, uint8_t direction, uint8_t command, unsigned kind,
                 union i2c_smbus_data *data)
{
    struct i2c_smbus_ioctl_data call = {direction, command, kind, data};

    return ioctl(adapter->descriptor, I2C_SMBUS, &call);
}

/* On the wire, an SMBus "command" is just the first byte. */
static ssize_t write_smbus(const struct adapter *adapter, const uint8_t *bytes, size_t size)
{
    union i2c_smbus_data data = {0};
    unsigned kind = I2C_SMBUS_BYTE;

    if (size > 1 && adapter->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK) {
        kind = I2C_SMBUS_I2C_BLOCK_DATA;
        data.block[0] = (uint8_t)(size - 1);
        memcpy(data.block + 1, bytes + 1, size - 1);
    } else if (size > 1) {
        kind = I2C_SMBUS_BYTE_DATA;
        data.byte = bytes[1];
    }
    return smbus(adapter, I2C_SMBUS_WRITE, bytes[0], kind, &data) < 0 ? -1 : (ssize_t)size;
}

static bool write_bytes(struct i2c_port *port, const uint8_t *bytes, size_t size, size_t *taken,
                        struct cgram_report *report)
{
    struct adapter *adapter = (struct adapter *)port;
    ssize_t wrote = adapter->functions & I2C_FUNC_I2C ? write(adapter->descriptor, bytes, size)
                                                      : write_smbus(adapter, bytes, size);

    *taken = wrote < 0 ? 0 : (size_t)wrote;
    if (wrote >= 0 || errno == EINTR)
        return true;
    /* USB adapters refuse a long transfer before sending any of it. */
    if ((errno == EOPNOTSUPP || errno == EINVAL) && size > 2) {
        port->most = (size + 1) / 2;
        return true;
    }
    return failed(adapter, report);
}

static bool read_byte(struct i2c_port *port, int from_register, uint8_t *byte,
                      struct cgram_report *report)
{
    struct adapter *adapter = (struct adapter *)port;
    unsigned kind = from_register == I2C_NO_REGISTER ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA;
    union i2c_smbus_data data = {0};

    while (smbus(adapter, I2C_SMBUS_READ, (uint8_t)from_register, kind, &data) < 0)
        if (errno != EINTR)
            return failed(adapter, report);
    *byte = data.byte;
    return true;
}

static void close_adapter(struct i2c_port *port)
{
    close(((struct adapter *)port)->descriptor);
    free(port);
}

static unsigned device_tree_hz(const char *path)
{
    char real[PATH_MAX], cell[8];
    const char *name = realpath(path, real) ? real : path;
    unsigned hz = 0;

    if (strrchr(name, '/'))
        name = strrchr(name, '/') + 1;
    if (device_attribute(cell, sizeof cell, "/sys/class/i2c-dev/%s/device/of_node/clock-frequency",
                         name) != 4)
        return ASSUMED_HZ;
    for (unsigned i = 0; i < 4; i++)
        hz = hz << 8 | (uint8_t)cell[i];
    return hz >= LOWEST_HZ && hz <= HIGHEST_HZ ? hz : ASSUMED_HZ;
}

static bool address_chip(struct adapter *adapter, struct cgram_report *report)
{
    struct i2c_port *port = &adapter->port;

    while (ioctl(adapter->descriptor, I2C_FUNCS, &adapter->functions) < 0)
        if (errno != EINTR)
            return device_refused(port->path, report);
    while (ioctl(adapter->descriptor, I2C_SLAVE, (unsigned long)port->address) < 0) {
        if (errno == EBUSY)
            return cgram_error(report, CGRAM_NOWHERE,
                               "a kernel driver has address 0x%02x on %s; unbind it, or use --lcd "
                               "if it drives this display",
                               port->address, port->path);
        if (errno != EINTR)
            return device_refused(port->path, report);
    }
    if (adapter->functions & I2C_FUNC_I2C)
        port->most = I2C_MOST_BYTES;
    else if (adapter->functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)
        port->most = 1 + I2C_SMBUS_BLOCK_MAX;
    else
        port->most = adapter->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2 : 1;
    return true;
}

struct wires *i2c_open(const struct spec *spec, const struct target *target,
                       struct cgram_report *report)
{
    static const struct i2c_port_ops ops = {write_bytes, read_byte, close_adapter};
    struct i2c_port port = {.ops = &ops, .descriptor = -1};

    (void)target;
    memcpy(port.path, spec->values[KEY_DEV], sizeof port.path);
    port.hz = device_tree_hz(port.path);
    if (!expander_check(spec, &port.address, report) ||
        !spec_number(spec, KEY_HZ, LOWEST_HZ, HIGHEST_HZ, &port.hz, report))
        return NULL;

    struct adapter *adapter = malloc(sizeof *adapter);
    if (!adapter) {
        cgram_out_of_memory(report);
        return NULL;
    }
    *adapter = (struct adapter){.port = port, .descriptor = device_open(port.path, O_RDWR, report)};
    if (adapter->descriptor < 0) {
        free(adapter);
        return NULL;
    }
    if (!address_chip(adapter, report)) {
        close_adapter(&adapter->port);
        return NULL;
    }
    return expander_open(&adapter->port, spec, report);
}
