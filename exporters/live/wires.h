/* The wires to a module. They move levels at given times, and know nothing of instructions. */
#ifndef CGRAM_LIVE_WIRES_H
#define CGRAM_LIVE_WIRES_H

#include "signals.h"

#include <cgram/cgram.h>

struct wires;

struct wires_ops {
    /* Sets the levels once `clock` has reached `not_before`. It may only queue them. */
    bool (*set)(struct wires *wires, unsigned levels, uint64_t not_before,
                struct cgram_report *report);
    /* Sends what is queued. May be NULL. */
    bool (*flush)(struct wires *wires, struct cgram_report *report);
    /* Makes the data lines inputs, or outputs again. May be NULL. */
    bool (*set_data_direction)(struct wires *wires, bool input, struct cgram_report *report);
    /* The data lines' levels. NULL where they cannot be read. */
    bool (*read)(struct wires *wires, uint64_t not_before, unsigned *levels,
                 struct cgram_report *report);
    /* Whether the device is still there and has kept its power. May be NULL. */
    bool (*alive)(struct wires *wires, struct cgram_report *report);
    void (*close)(struct wires *wires);
};

/* A bus puts this first in its own struct. New wires have every signal low but the backlight. */
struct wires {
    const struct wires_ops *ops;
    unsigned wired;  /* a bit for each signal that is connected */
    bool fast_reads; /* reading the busy flag is faster than waiting */
    int descriptor;  /* as for cgram_display_descriptor() */
    /* The time of the last change, in nanoseconds. A change that waits for `clock + n` reaches the
     * wire at least n later. A bus that queues changes adds the shortest time that each can
     * take. */
    uint64_t clock;
    uint64_t powered_ns;      /* how long opening has already waited for the module to start */
    const char *closing_note; /* a constant to show the user on closing, or NULL */
    const struct cgram_model *model; /* the simulator's, or NULL */
};

static inline uint64_t later(uint64_t one, uint64_t other)
{
    return one > other ? one : other;
}

#endif
