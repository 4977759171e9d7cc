#include "wiring.h"

#include "display.h"
#include "libcgram/asset.h"
#include "spec.h"

#include <stdio.h>
#include <string.h>

extern const struct cgram_asset cgram_live_assets[];

bool cgram_wiring_at(size_t index, struct cgram_wiring *wiring)
{
    for (const char *line = cgram_live_assets[0].text; *line; line += strcspn(line, "\n")) {
        line += strspn(line, "\n");
        if (*line == '\0' || *line == '/' || index-- > 0)
            continue;
        return sscanf(line, "%31s %31s %191s %127[^\n]", wiring->name, wiring->bus, wiring->spec,
                      wiring->about) == 4;
    }
    return false;
}

bool cgram_wiring_fits(const struct cgram_wiring *wiring, const char *bus)
{
    return strcmp(wiring->bus, bus) == 0 ||
           (strcmp(wiring->bus, "i2c") == 0 && strcmp(bus, "firmata") == 0);
}

unsigned cgram_wire_pin(const char *wire)
{
    static const uint8_t control_pins[] = {[SIGNAL_RS] = 4, [SIGNAL_RW] = 5, [SIGNAL_E] = 6};
    const unsigned d0_pin = 7, signal = spec_find_signal(wire);

    if (signal < SIGNAL_D0)
        return control_pins[signal];
    return BIT(signal) & ALL_DATA ? d0_pin + signal - SIGNAL_D0 : 0;
}
