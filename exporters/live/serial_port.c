#include "serial_port.h"

#include "device.h"
#include "system/system.h"

#include <errno.h>

#define LOWEST_BAUD 1200
#define HIGHEST_BAUD 230400

int serial_port_open(const struct spec *spec, unsigned *baud, struct cgram_report *report)
{
    const char *path = spec->values[KEY_DEV];

    if (!spec_number(spec, KEY_BAUD, LOWEST_BAUD, HIGHEST_BAUD, baud, report))
        return -1;
    int descriptor = system_serial_open(path, *baud);

    if (descriptor < 0 && errno == ERANGE)
        cgram_error(report, CGRAM_NOWHERE,
                    "--%s: baud=%u is not a standard rate, such as 9600, 19200, 57600 or 115200",
                    spec->bus, *baud);
    else if (descriptor < 0)
        device_cannot_open(path, report);
    return descriptor;
}
