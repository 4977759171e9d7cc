/* Hardware for a real kernel to drive: a GPIO chip, an I2C adapter and a CP2112, which log all that
 * reaches their pins. Reading /dev/bench takes the log, as lines of "NANOSECONDS KIND VALUE". */
#ifndef CGRAM_KERNEL_HARDWARE_H
#define CGRAM_KERNEL_HARDWARE_H

#include <linux/types.h>

#define LOG_LINES 'L'   /* the levels of the GPIO lines, a bit for each */
#define LOG_ADDRESS 'A' /* an I2C write starts */
#define LOG_BYTE 'B'    /* of that write, at its acknowledge */
#define LOG_READ 'R'    /* from this I2C address */

void bench_log(u64 ns, char kind, u32 value);

/* The I2C bus, at 100 kHz, with one chip on it. Each is false for no acknowledge. */
bool bus_write(u8 address, const u8 *bytes, size_t size);
bool bus_read(u8 address, u8 *byte);

int gpio_start(void);
void gpio_stop(void);
int i2c_start(void);
void i2c_stop(void);
int cp2112_start(void);
void cp2112_stop(void);

#endif
