#include "pace.h"

#include "system/system.h"

bool pace_sleep(struct wires *wires, uint64_t not_before, uint64_t step,
                struct cgram_report *report)
{
    if (wires->clock + step >= not_before)
        return true;
    if (!wires->ops->flush(wires, report))
        return false;
    system_sleep_until(system_now() + not_before - step - wires->clock);
    wires->clock = not_before - step;
    return true;
}

unsigned pace_port(unsigned levels, const unsigned pins[SIGNAL_COUNT], unsigned first_pin,
                   unsigned pin_count)
{
    unsigned port = 0;

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (levels & BIT(signal) && pins[signal] - first_pin < pin_count)
            port |= BIT(pins[signal] - first_pin);
    return port;
}
