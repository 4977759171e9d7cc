/* /dev/lcd, of Linux's charlcd driver, which does its own timing. */
#include "kernel_lcd.h"

#include "device_file.h"
#include "exporters/live/command_set.h"
#include "libcgram/lcd/charlcd.h"

#include <fcntl.h>

/* The kernel clears whenever it initialises, so only a first frame can ask for that. */
static void start(struct cgram_geometry geometry, enum cgram_cell cell, enum start how,
                  struct cgram_buffer *out)
{
    if (how == START_CLEARED) {
        charlcd_reset(out);
        charlcd_cursor(false, false, out);
    }
    charlcd_mode(geometry, cell, out);
}

struct driver *kernel_lcd_open(const struct spec *spec, const struct target *target,
                               struct cgram_report *report)
{
    static const struct command_set command_set = {
        .escape = CHARLCD_ESCAPE,
        .tall_cells = true,
        .start = start,
        .move = charlcd_move,
        .load = charlcd_load,
        .cursor = charlcd_cursor,
    };
    int descriptor = device_open(spec->values[KEY_DEV], O_WRONLY, report);

    if (descriptor < 0)
        return NULL;
    if (target->slow > 1)
        cgram_warning(report, CGRAM_NOWHERE,
                      "--slow does nothing here: the kernel does the timing");
    return command_set_open(&command_set, descriptor, spec->values[KEY_DEV], 0, target, report);
}
