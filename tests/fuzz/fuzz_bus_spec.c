/* The text as each bus's spec. No device is opened. */
#include "exporters/live/bus.h"
#include "fuzz.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct cgram_buffer text = {0};
    struct cgram_bus_info bus;
    struct cgram_panel panel;

    if (!cgram_panel_find(size % 2 ? "20x4" : "us2066", &panel, CGRAM_NOWHERE, NULL))
        abort();
    cgram_buffer_append(&text, data, size);
    for (size_t i = 0; cgram_bus_at(i, &bus); i++) {
        struct cgram_connection connection = {.bus = bus.name, .spec = cgram_buffer_text(&text)};
        struct cgram_report report = {0};
        struct spec spec;
        struct setup setup;
        struct start_write writes[MAX_START_WRITES];
        unsigned pins[SIGNAL_COUNT];
        bool good =
            bus_choose(&connection, &panel, &spec, &report) &&
            setup_read(&setup, &spec, &panel, "a00", &report) &&
            setup_writes(&setup, INTERFACE_4_BIT, CGRAM_CELL_5X8, START_CLEARED, writes) > 0 &&
            spec_pins(&spec, 16, pins, &report);

        if (good != (report.errors == 0))
            abort();
    }
    cgram_buffer_release(&text);
    return 0;
}
