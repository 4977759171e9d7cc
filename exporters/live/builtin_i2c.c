/* A transfer is a control byte and then whole bytes. There is no busy flag, and nothing is ever
 * read. */
#include "builtin_i2c.h"

#include "system/system.h"

#include <stdlib.h>

#define CONTROL_INSTRUCTION 0x00
#define CONTROL_DATA 0x40
/* The bytes on the bus until the controller has the first one of ours: the address, the control
 * byte, and that byte. */
#define BYTES_TO_FIRST 3
#define LONGEST_RUN 40

struct builtin_i2c {
    struct driver driver;
    struct i2c_port *port;
    struct setup setup;
    struct rgb_backlight backlight;
    double slow;
    const atomic_bool *cancel;
    uint64_t byte_ns; /* the time of one byte on the bus */
    uint64_t ready;   /* when it can take a byte, even with the slowest oscillator */
};

static uint64_t stretched(const struct builtin_i2c *lcd, uint64_t ns)
{
    return (uint64_t)((double)ns * lcd->slow);
}

static uint64_t execution(const struct builtin_i2c *lcd, bool is_data, uint8_t byte)
{
    return cgram_timing_execution(&lcd->setup.panel.timing, is_data, byte, CGRAM_SLOWEST_KHZ);
}

static bool transfer(struct builtin_i2c *lcd, bool is_data, const uint8_t *bytes, size_t size,
                     uint64_t wait_ns, struct cgram_report *report)
{
    if (system_now() + BYTES_TO_FIRST * lcd->byte_ns < lcd->ready)
        system_sleep_until(lcd->ready - BYTES_TO_FIRST * lcd->byte_ns);
    bool sent = i2c_port_write(lcd->port, is_data ? CONTROL_DATA : CONTROL_INSTRUCTION, bytes, size,
                               report);
    lcd->ready = system_now() + stretched(lcd, wait_ns);
    return sent;
}

static bool start(struct driver *driver, enum cgram_cell cell, enum start how,
                  struct cgram_report *report)
{
    struct builtin_i2c *lcd = (struct builtin_i2c *)driver;
    struct start_write writes[MAX_START_WRITES];
    size_t count = setup_writes(&lcd->setup, INTERFACE_I2C, cell, how, writes);

    for (size_t i = 0; i < count; i++)
        if (!transfer(lcd, writes[i].is_data, &writes[i].byte, 1, writes[i].wait_ns, report))
            return false;
    return how == START_GLYPHS || rgb_backlight_light(&lcd->backlight, lcd->port, report);
}

static bool send(struct driver *driver, const struct cgram_change *change,
                 struct cgram_report *report)
{
    static const uint8_t to_ddram = CGRAM_SET_DDRAM_ADDRESS;
    struct builtin_i2c *lcd = (struct builtin_i2c *)driver;
    struct cgram_write writes[CGRAM_MAX_WRITES];
    size_t count = cgram_panel_writes(&lcd->setup.panel, change, writes);
    /* Data may share a transfer only on a bus that is slower than the controller. */
    size_t longest = lcd->byte_ns >= stretched(lcd, execution(lcd, true, 0)) ? LONGEST_RUN : 1;

    for (size_t i = 0; i < count;) {
        bool is_data = writes[i].is_data;
        uint8_t run[LONGEST_RUN];
        size_t size = 0;

        if (!check_not_cancelled(lcd->cancel, report)) {
            transfer(lcd, false, &to_ddram, 1, execution(lcd, false, to_ddram), NULL);
            return false;
        }
        do
            run[size++] = writes[i++].byte;
        while (is_data && size < longest && i < count && writes[i].is_data);
        if (!transfer(lcd, is_data, run, size, execution(lcd, is_data, run[0]), report))
            return false;
    }
    return true;
}

/* Only a write can show that the display is gone, and the next frame makes one. */
static bool alive(struct driver *driver, struct cgram_report *report)
{
    (void)driver;
    (void)report;
    return true;
}

static bool close_driver(struct driver *driver, struct cgram_report *report)
{
    struct builtin_i2c *lcd = (struct builtin_i2c *)driver;

    (void)report;
    lcd->port->ops->close(lcd->port);
    free(lcd);
    return true;
}

struct driver *builtin_i2c_driver_new(struct i2c_port *port, const struct rgb_backlight *backlight,
                                      const struct target *target, struct cgram_report *report)
{
    static const struct driver_ops ops = {
        .start = start, .send = send, .alive = alive, .close = close_driver};
    struct builtin_i2c *lcd = malloc(sizeof *lcd);

    if (!lcd) {
        port->ops->close(port);
        cgram_out_of_memory(report);
        return NULL;
    }
    *lcd = (struct builtin_i2c){
        .driver = {.ops = &ops, .descriptor = port->descriptor},
        .port = port,
        .setup = *target->setup,
        .backlight = *backlight,
        .slow = target->slow,
        .cancel = target->cancel,
        .byte_ns = SYSTEM_SECOND * I2C_BITS_PER_BYTE / port->hz,
    };
    /* The module may have been powered only now, together with the adapter. */
    lcd->ready =
        system_now() + stretched(lcd, lcd->setup.type->power_on_ns) + BYTES_TO_FIRST * lcd->byte_ns;
    return &lcd->driver;
}
