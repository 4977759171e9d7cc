/* The wires to a module. They move levels at given times, and know nothing of instructions. */
#ifndef CGRAM_LIVE_WIRES_H
#define CGRAM_LIVE_WIRES_H

#include <cgram/cgram.h>

/* Levels are a bit for each of these. */
enum signal {
    SIGNAL_E,
    SIGNAL_E2,
    SIGNAL_RS,
    SIGNAL_RW,
    SIGNAL_D0,
    SIGNAL_D4 = SIGNAL_D0 + 4,
    SIGNAL_BACKLIGHT = SIGNAL_D0 + 8,
    SIGNAL_COUNT,
};

#define BIT(index) (1U << (index))
#define ENABLES (BIT(SIGNAL_E) | BIT(SIGNAL_E2))
#define LOW_DATA (0xfU << SIGNAL_D0)
#define HIGH_DATA (0xfU << SIGNAL_D4)
#define ALL_DATA (LOW_DATA | HIGH_DATA)

struct wires;

struct wires_ops {
    /* Sets the levels once `clock` has reached `not_before`. It may only queue them. */
    bool (*set)(struct wires *wires, unsigned levels, uint64_t not_before,
                struct cgram_report *report);
    /* Sends what is queued. May be NULL. */
    bool (*flush)(struct wires *wires, struct cgram_report *report);
    /* Lets go of the data lines, or takes them again. May be NULL. */
    bool (*listen)(struct wires *wires, bool listening, struct cgram_report *report);
    /* The data lines' levels. NULL where they cannot be read. */
    bool (*read)(struct wires *wires, uint64_t not_before, unsigned *levels,
                 struct cgram_report *report);
    /* May be NULL. */
    bool (*alive)(struct wires *wires, struct cgram_report *report);
    void (*close)(struct wires *wires);
};

/* A bus puts this first in its own struct. New wires have every signal low but the backlight. */
struct wires {
    const struct wires_ops *ops;
    unsigned wired;   /* a bit for each signal that is connected */
    bool quick_reads; /* asking for the busy flag is quicker than waiting */
    int descriptor;   /* tells of an unplug, or is -1 */
    /* Nanoseconds, as of the last change. A change that waits for `clock + n` comes at least n
     * later on the wire: so where the bus has its own pace, this counts the least that it takes. */
    uint64_t clock;
    uint64_t powered_ns;      /* how long opening has already waited for the module to start */
    const char *parting_note; /* a constant, for the user once they are closed; or NULL */
    const struct cgram_model *model; /* the simulator's */
};

static inline uint64_t later(uint64_t one, uint64_t other)
{
    return one > other ? one : other;
}

#endif
