/* The text as each bus's spec. No device is opened. */
#include "exporters/live/bus.h"
#include "fuzz.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct cgram_buffer text = {0};
    struct cgram_bus_info bus;

    cgram_buffer_append(&text, data, size);
    for (size_t i = 0; cgram_bus_at(i, &bus); i++) {
        struct cgram_connection connection = {.bus = bus.name, .spec = cgram_buffer_text(&text)};
        struct cgram_report report = {0};
        struct spec spec;
        unsigned pins[SIGNAL_COUNT];
        bool good =
            bus_choose(&connection, NULL, &spec, &report) && spec_pins(&spec, 16, pins, &report);

        if (good != (report.errors == 0))
            abort();
    }
    cgram_buffer_release(&text);
    return 0;
}
