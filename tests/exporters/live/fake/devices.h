/* The fake kernel devices, to which preload.c passes the program's calls. */
#ifndef CGRAM_FAKE_DEVICES_H
#define CGRAM_FAKE_DEVICES_H

#include "bench.h"

/* What an open descriptor stands for. */
struct handle {
    enum {
        NOT_OURS,
        GPIO_CHIP,
        GPIO_LINES,
        I2C_BUS,
        STREAM
    } kind;
    unsigned count, offsets[16];
    bool wired, pull_down, pull_up;
    unsigned long address;
};

struct handle *handle_of(int descriptor);

/* In gpio.c and i2c.c. Those with a result return a negative errno on failure. */
long gpio_ioctl(int descriptor, struct handle *handle, unsigned long request, void *argument);
void gpio_release(const struct handle *handle);
long i2c_ioctl(struct handle *handle, unsigned long request, void *argument);
long i2c_write(const struct handle *handle, const uint8_t *bytes, size_t size);

#endif
