#include "hardware.h"

#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>

#define BYTE_US 90

static unsigned char address = 0x27;
module_param(address, byte, 0);
static bool smbus_only;
module_param(smbus_only, bool, 0);

static u8 last_byte = 0xff; /* what a PCF8574 reads back */

bool bus_write(u8 to, const u8 *bytes, size_t size)
{
    udelay(BYTE_US);
    if (to != address)
        return false;
    bench_log(ktime_get_ns(), LOG_ADDRESS, to);
    for (size_t i = 0; i < size; i++) {
        udelay(BYTE_US);
        last_byte = bytes[i];
        bench_log(ktime_get_ns(), LOG_BYTE, last_byte);
    }
    return true;
}

bool bus_read(u8 from, u8 *byte)
{
    bench_log(ktime_get_ns(), LOG_READ, from);
    *byte = last_byte;
    return from == address;
}

static int transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
    for (struct i2c_msg *next = messages; next < messages + count; next++)
        if (!(next->flags & I2C_M_RD ? bus_read(next->addr, next->buf)
                                     : bus_write(next->addr, next->buf, next->len)))
            return -EREMOTEIO;
    return count;
}

static u32 functions(struct i2c_adapter *adapter)
{
    return I2C_FUNC_SMBUS_EMUL | (smbus_only ? 0 : I2C_FUNC_I2C);
}

static const struct i2c_algorithm algorithm = {.master_xfer = transfer, .functionality = functions};
static struct i2c_adapter adapter = {
    .owner = THIS_MODULE, .algo = &algorithm, .nr = 1, .name = "bcm2835 (bench)"};

int i2c_start(void)
{
    return i2c_add_numbered_adapter(&adapter);
}

void i2c_stop(void)
{
    i2c_del_adapter(&adapter);
}
