/* What carries a change to the glass: the HD44780 driver on wires, the one for a controller with
 * I2C built in, or a device with a driver of its own that takes characters. */
#ifndef CGRAM_LIVE_DRIVER_H
#define CGRAM_LIVE_DRIVER_H

#include "display.h"
#include "setup.h"
#include "wires.h"

struct driver;
struct i2c_port;
struct rgb_backlight;

struct driver_ops {
    /* Brings the controllers into a known mode, from any state. */
    bool (*start)(struct driver *driver, enum cgram_cell cell, enum start start,
                  struct cgram_report *report);
    bool (*send)(struct driver *driver, const struct cgram_change *change,
                 struct cgram_report *report);
    /* Reads one controller's CGRAM. Called only if `readable`. */
    bool (*read)(struct driver *driver, unsigned controller, uint8_t image[CGRAM_IMAGE_BYTES],
                 struct cgram_report *report);
    /* Sets the wires to these levels. NULL where the device drives them. */
    bool (*hold)(struct driver *driver, unsigned levels, struct cgram_report *report);
    bool (*alive)(struct driver *driver, struct cgram_report *report);
    bool (*close)(struct driver *driver, struct cgram_report *report);
};

struct driver {
    const struct driver_ops *ops;
    bool readable;
    const char *parting_note;        /* for the user once it is closed, or NULL */
    int descriptor;                  /* as for cgram_display_descriptor() */
    const struct cgram_model *model; /* the simulator's */
};

/* What every bus is opened for. `connection->slow` is at least 1. */
struct target {
    const struct cgram_connection *connection;
    const struct cgram_panel *panel;
    const struct setup *setup; /* `panel` is its panel, except through ssh */
};

/* Each takes over its first argument, also when it fails. */
struct driver *hd44780_new(struct wires *wires, const struct target *target,
                           struct cgram_report *report);
struct driver *native_i2c_new(struct i2c_port *port, const struct rgb_backlight *backlight,
                              const struct target *target, struct cgram_report *report);

/* False, with an error, once `cancel` is set. It may be NULL. */
bool check_not_cancelled(const atomic_bool *cancel, struct cgram_report *report);

#endif
