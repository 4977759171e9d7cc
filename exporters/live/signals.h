/* The signals between the computer and a module. */
#ifndef CGRAM_LIVE_SIGNALS_H
#define CGRAM_LIVE_SIGNALS_H

/* In a value named `levels`, each signal is one bit: BIT(SIGNAL_RS) is set while RS is high. */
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

/* Its key in a spec, such as "rs". */
const char *signal_name(unsigned signal);
/* SIGNAL_COUNT if no signal has that name. */
unsigned signal_find(const char *name);

/* The levels as the bits of a port that has `pin_count` pins from `first_pin` on. `pins` gives each
 * signal's pin. */
unsigned levels_to_port(unsigned levels, const unsigned pins[SIGNAL_COUNT], unsigned first_pin,
                        unsigned pin_count);

#endif
