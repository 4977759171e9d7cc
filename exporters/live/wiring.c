#include "wiring.h"

#include "libcgram/asset.h"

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
