/* An address on /dev/i2c-N. */
#include "i2c_dev.h"

#include "device_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* If the bus is slower than assumed, the only cost is more padding. */
#define ASSUMED_HZ 400000
#define LOWEST_HZ 1000
#define HIGHEST_HZ 5000000
/* Some USB adapters mishandle a long write instead of refusing it. hid-cp2112 may send a part and
 * report the whole. Drivers for the CH341 fail above 26 bytes as if nothing had answered. */
#define SAFE_BURST 24

/* The starts of the names that Linux gives to the I2C controllers of a Pi and similar boards. */
static const char *const adapters_with_long_writes[] = {
    "bcm2835 (", "Synopsys DesignWare", "mv64xxx_i2c", "rk3x-i2c", "OMAP I2C", "Meson I2C",
};

struct adapter {
    struct i2c_port port;
    int descriptor;
    unsigned long functions;
};

static bool report_failure(const struct adapter *adapter, struct cgram_report *report)
{
    /* Adapters' drivers do not agree on the code for a missing acknowledge. */
    if (errno == ENXIO || errno == EREMOTEIO || errno == EIO || errno == ETIMEDOUT)
        return i2c_port_no_acknowledge(&adapter->port, report);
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
    /* Some adapters refuse a long transfer before sending any of it. */
    if ((errno == EOPNOTSUPP || errno == EINVAL) && size > 2) {
        port->max_transfer = (size + 1) / 2;
        return true;
    }
    return report_failure(adapter, report);
}

static bool read_byte(struct i2c_port *port, int from_register, uint8_t *byte,
                      struct cgram_report *report)
{
    struct adapter *adapter = (struct adapter *)port;
    unsigned kind = from_register == I2C_NO_REGISTER ? I2C_SMBUS_BYTE : I2C_SMBUS_BYTE_DATA;
    union i2c_smbus_data data = {0};

    while (smbus(adapter, I2C_SMBUS_READ, (uint8_t)from_register, kind, &data) < 0)
        if (errno != EINTR)
            return report_failure(adapter, report);
    *byte = data.byte;
    return true;
}

static bool select_address(struct i2c_port *port, unsigned address, struct cgram_report *report)
{
    while (ioctl(((struct adapter *)port)->descriptor, I2C_SLAVE, (unsigned long)address) < 0) {
        if (errno == EBUSY)
            return cgram_error(report, CGRAM_NOWHERE,
                               "a kernel driver has address 0x%02x on %s; unbind it, or use --lcd "
                               "if it drives this display",
                               address, port->path);
        if (errno != EINTR)
            return device_cannot_open(port->path, report);
    }
    port->address = address;
    return true;
}

static bool probe(struct i2c_port *port)
{
    static const uint8_t first_register = 0;
    size_t taken = 0;

    while (taken == 0)
        if (!write_bytes(port, &first_register, 1, &taken, NULL))
            return false;
    return true;
}

static void close_adapter(struct i2c_port *port)
{
    close(((struct adapter *)port)->descriptor);
    free(port);
}

/* Reads a file of the adapter's folder in /sys. */
static size_t attribute(const char *path, const char *file, char *bytes, size_t size)
{
    char real[PATH_MAX];
    const char *name = realpath(path, real) ? real : path;

    if (strrchr(name, '/'))
        name = strrchr(name, '/') + 1;
    return device_attribute(bytes, size, "/sys/class/i2c-dev/%s/%s", name, file);
}

static unsigned device_tree_hz(const char *path)
{
    char cell[8];
    unsigned hz = 0;

    if (attribute(path, "device/of_node/clock-frequency", cell, sizeof cell) != 4)
        return ASSUMED_HZ;
    for (unsigned i = 0; i < 4; i++)
        hz = hz << 8 | (uint8_t)cell[i];
    return hz >= LOWEST_HZ && hz <= HIGHEST_HZ ? hz : ASSUMED_HZ;
}

static unsigned known_burst(const char *path)
{
    char name[64];

    attribute(path, "name", name, sizeof name);
    for (size_t i = 0; i < sizeof adapters_with_long_writes / sizeof *adapters_with_long_writes;
         i++)
        if (strncmp(name, adapters_with_long_writes[i], strlen(adapters_with_long_writes[i])) == 0)
            return I2C_MAX_TRANSFER;
    return SAFE_BURST;
}

static bool limit_to_functions(struct adapter *adapter, struct cgram_report *report)
{
    struct i2c_port *port = &adapter->port;
    size_t limit = I2C_MAX_TRANSFER;

    while (ioctl(adapter->descriptor, I2C_FUNCS, &adapter->functions) < 0)
        if (errno != EINTR)
            return device_cannot_open(port->path, report);
    if (!(adapter->functions & I2C_FUNC_I2C))
        limit = 1 + I2C_SMBUS_BLOCK_MAX;
    if (!(adapter->functions & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)))
        limit = adapter->functions & I2C_FUNC_SMBUS_WRITE_BYTE_DATA ? 2 : 1;
    if (limit < port->max_transfer)
        port->max_transfer = limit;
    return true;
}

struct i2c_port *i2c_open(const struct spec *spec, unsigned address, const struct target *target,
                          struct cgram_report *report)
{
    static const struct i2c_port_ops ops = {write_bytes, read_byte, select_address, probe,
                                            close_adapter};
    struct i2c_port port = {.ops = &ops, .descriptor = -1};

    (void)target;
    memcpy(port.path, spec->values[KEY_DEV], sizeof port.path);
    port.hz = device_tree_hz(port.path);
    unsigned burst = known_burst(port.path);
    if (!spec_number(spec, KEY_HZ, LOWEST_HZ, HIGHEST_HZ, &port.hz, report) ||
        !spec_number(spec, KEY_BURST, 2, I2C_MAX_TRANSFER, &burst, report))
        return NULL;
    port.max_transfer = burst;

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
    if (limit_to_functions(adapter, report) && select_address(&adapter->port, address, report))
        return &adapter->port;
    close_adapter(&adapter->port);
    return NULL;
}
