/* /dev/i2c-N with one expander: a PCF8574 where `expander_ports` is 0, and else an MCP23008 or an
 * MCP23017. Or, where `native` is set, with a controller that has I2C built in, and its LED driver.
 * A transfer takes the time that it takes on the wire. */
#include "devices.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>

/* Registers of the MCP23008. The MCP23017 has each twice, side by side. */
enum {
    IODIR = 0,
    IOCON = 5,
    GPIO = 9,
    OLAT = 10,
    REGISTERS = 11
};
#define SEQOP 0x20
#define CONTROL_ONE_BYTE 0x80
#define CONTROL_DATA 0x40
#define AIP31068_ADDRESS 0x3e

static int64_t pair(int64_t first)
{
    const struct bench *bench = the_bench();
    const int64_t *at = bench->registers + first * bench->expander_ports;

    return at[0] | (bench->expander_ports == 2 ? at[1] << 8 : 0);
}

static void store(int64_t ns, uint8_t byte)
{
    struct bench *bench = the_bench();
    int64_t ports = bench->expander_ports, at = bench->pointer;

    bench->registers[at / ports == GPIO ? at + ports : at] = byte;
    if (pair(IOCON) & SEQOP)
        bench->pointer = ports == 2 ? at ^ 1 : at;
    else
        bench->pointer = (at + 1) % (REGISTERS * ports);
    bench_drive(ns, pair(OLAT) & ~pair(IODIR), ~pair(IODIR));
}

static uint8_t fetch(int64_t ns)
{
    const struct bench *bench = the_bench();
    int64_t ports = bench->expander_ports;

    if (ports > 0 && bench->pointer / ports != GPIO)
        return (uint8_t)bench->registers[bench->pointer];
    return (uint8_t)(bench_sample(ns) >> (ports == 2 ? bench->pointer % 2 * 8 : 0));
}

static void take_controls(int64_t ns, int64_t byte_ns, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size;) {
        uint8_t control = bytes[i++];
        size_t end = control & CONTROL_ONE_BYTE && i < size ? i + 1 : size;

        for (; i < end; i++)
            bench_byte(ns + (int64_t)(i + 1) * byte_ns, control & CONTROL_DATA, bytes[i]);
    }
}

static long other_chip(const struct handle *handle, const uint8_t *bytes, size_t size)
{
    struct bench *bench = the_bench();

    if ((int64_t)handle->address != bench->led_address &&
        (int64_t)handle->address != bench->other_address)
        return -EREMOTEIO;
    if (size > 1)
        bench->led_registers[bytes[0] % 64] = bytes[1];
    return (long)size;
}

/* A start, the address, the bytes, each with its acknowledge, and a stop. */
static long transfer(const struct handle *handle, const uint8_t *bytes, size_t size, uint8_t *read)
{
    struct bench *bench = the_bench();

    bench_power();
    int64_t byte_ns = INT64_C(9000000000) / bench->hz, began = bench_now(), ns = began + byte_ns;

    bench->reads += read != NULL;
    bench->locked |= read && bench->native && handle->address == AIP31068_ADDRESS;
    if (bench->locked)
        return -ETIMEDOUT;
    if ((int64_t)handle->address != bench->address)
        return other_chip(handle, bytes, size);
    if ((int64_t)size > bench->longest_sent)
        bench->longest_sent = (int64_t)size;
    if (bench->native)
        take_controls(ns, byte_ns, bytes, size);
    for (size_t i = 0; i < size; i++) {
        ns += byte_ns;
        if (bench->native)
            continue;
        if (bench->expander_ports == 0)
            bench_drive(ns, bytes[i], ~bytes[i]); /* its high level is only a weak pull-up */
        else if (i == 0)
            bench->pointer = bytes[0] % (REGISTERS * bench->expander_ports);
        else
            store(ns, bytes[i]);
    }
    if (read) {
        *read = fetch(ns);
        ns += byte_ns;
    }
    bench->transfers++;
    bench->bus_bytes += (ns - began) / byte_ns;
    bench->bus_ns += ns - began + 2 * byte_ns / 9;
    bench_wait_until(ns);
    return (long)size;
}

long i2c_write(const struct handle *handle, const uint8_t *bytes, size_t size)
{
    if (!(the_bench()->functions & I2C_FUNC_I2C) || (int64_t)size > the_bench()->longest)
        return -EOPNOTSUPP;
    if (the_bench()->usb_driver == USB_CH341 && size > 26)
        return -EIO;
    if (the_bench()->usb_driver != USB_CP2112)
        return transfer(handle, bytes, size, NULL);

    /* Linux's hid-cp2112 cuts the length to 8 bits before it compares it with 61. */
    long sent = (uint8_t)size > 61 ? -EINVAL : transfer(handle, bytes, (uint8_t)size, NULL);
    return sent < 0 ? sent : (long)size;
}

static long smbus(const struct handle *handle, const struct i2c_smbus_ioctl_data *call)
{
    uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = {call->command};
    int64_t needs = I2C_FUNC_SMBUS_WRITE_BYTE;
    size_t size = 1;

    if (call->read_write == I2C_SMBUS_READ)
        return transfer(handle, bytes, call->size == I2C_SMBUS_BYTE_DATA, &call->data->byte);
    if (call->size == I2C_SMBUS_BYTE_DATA) {
        needs = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
        bytes[size++] = call->data->byte;
    } else if (call->size == I2C_SMBUS_I2C_BLOCK_DATA) {
        needs = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
        if (call->data->block[0] > I2C_SMBUS_BLOCK_MAX)
            return -EINVAL;
        for (; size <= call->data->block[0]; size++)
            bytes[size] = call->data->block[size];
    }
    return the_bench()->functions & needs ? transfer(handle, bytes, size, NULL) : -EOPNOTSUPP;
}

long i2c_ioctl(struct handle *handle, unsigned long request, void *argument)
{
    long outcome = bench_fault();

    if (outcome > 0)
        return -outcome;
    switch (request) {
    case I2C_FUNCS:
        *(unsigned long *)argument = (unsigned long)the_bench()->functions;
        return 0;
    case I2C_SLAVE:
        handle->address = (unsigned long)argument & 0x7f;
        return 0;
    case I2C_SMBUS:
        outcome = smbus(handle, argument);
        return outcome < 0 ? outcome : 0;
    default:
        return -ENOTTY;
    }
}
