#include "signals.h"

#include <strings.h>

const char *signal_name(unsigned signal)
{
    static const char *const names[SIGNAL_COUNT] = {
        "e", "e2", "rs", "rw", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "backlight",
    };

    return names[signal];
}

unsigned signal_find(const char *name)
{
    unsigned signal = 0;

    while (signal < SIGNAL_COUNT && strcasecmp(name, signal_name(signal)) != 0)
        signal++;
    return signal;
}

unsigned levels_to_port(unsigned levels, const unsigned pins[SIGNAL_COUNT], unsigned first_pin,
                        unsigned pin_count)
{
    unsigned port = 0;

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (levels & BIT(signal) && pins[signal] - first_pin < pin_count)
            port |= BIT(pins[signal] - first_pin);
    return port;
}
