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
