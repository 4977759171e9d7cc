#include "pinout.h"

#include "signals.h"

#include <stdint.h>

unsigned cgram_wire_pin(const char *wire)
{
    static const uint8_t control_pins[] = {[SIGNAL_RS] = 4, [SIGNAL_RW] = 5, [SIGNAL_E] = 6};
    const unsigned d0_pin = 7, signal = signal_find(wire);

    if (signal < SIGNAL_D0)
        return control_pins[signal];
    return BIT(signal) & ALL_DATA ? d0_pin + signal - SIGNAL_D0 : 0;
}
