/* A driver sends a change to the glass. There are three: parallel.c moves the controller's pins,
 * builtin_i2c.c is for a controller with I2C built in, and command_set.c is for a device that takes
 * characters. */
#ifndef CGRAM_LIVE_DRIVER_H
#define CGRAM_LIVE_DRIVER_H

#include "setup.h"
#include "wires.h"

#include <stdatomic.h>

struct driver;

struct driver_ops {
    /* Brings the controllers into a known mode, from any state. */
    bool (*start)(struct driver *driver, enum cgram_cell cell, enum start start,
                  struct cgram_report *report);
    bool (*send)(struct driver *driver, const struct cgram_change *change,
                 struct cgram_report *report);
    /* Reads one controller's CGRAM. Called only if `readable`. */
    bool (*read)(struct driver *driver, unsigned controller, uint8_t image[CGRAM_IMAGE_BYTES],
                 struct cgram_report *report);
    /* Sets the wires to these levels. NULL if the device moves the wires itself. */
    bool (*hold)(struct driver *driver, unsigned levels, struct cgram_report *report);
    bool (*alive)(struct driver *driver, struct cgram_report *report);
    bool (*close)(struct driver *driver, struct cgram_report *report);
};

/* Each driver puts this first in its own struct. */
struct driver {
    const struct driver_ops *ops;
    bool readable;
    const char *closing_note;        /* shown to the user on closing, or NULL */
    int descriptor;                  /* as for cgram_display_descriptor() */
    const struct cgram_model *model; /* the simulator's, or NULL */
};

/* The module that a bus is opened for, and the options of the connection. */
struct target {
    const struct setup *setup;
    const char *bus;   /* its name, for messages */
    double slow;       /* stretches every wait; at least 1 */
    const char *trace; /* the path of a VCD file, or NULL */
    const atomic_bool *cancel;
};

/* False, with an error, once `*cancel` is set. `cancel` may be NULL. */
bool check_not_cancelled(const atomic_bool *cancel, struct cgram_report *report);

#endif
