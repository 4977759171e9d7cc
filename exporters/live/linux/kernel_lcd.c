/* /dev/lcd, of Linux's charlcd driver, which does its own timing. */
#include "device_file.h"
#include "exporters/live/bus.h"
#include "exporters/live/dialect.h"

#include <fcntl.h>

#define COMMAND "\033[L"

static void cursor(bool underline, bool blink, struct cgram_buffer *out)
{
    cgram_buffer_printf(out, COMMAND "D" COMMAND "%c" COMMAND "%c", underline ? 'C' : 'c',
                        blink ? 'B' : 'b');
}

/* The kernel clears whenever it initialises, so only a first frame can ask for that. */
static void start(struct cgram_geometry geometry, enum cgram_cell cell, enum start how,
                  struct cgram_buffer *out)
{
    if (how == START_CLEARED) {
        /* A newline ends any escape that was left open. */
        cgram_buffer_puts(out, "\n" COMMAND "I" COMMAND "+");
        cursor(false, false, out);
    }
    if (geometry.split)
        cgram_buffer_puts(out, COMMAND "N");
    if (cell == CGRAM_CELL_5X11)
        cgram_buffer_puts(out, COMMAND "n" COMMAND "F");
}

static void move(unsigned column, unsigned line, struct cgram_buffer *out)
{
    cgram_buffer_printf(out, COMMAND "x%uy%u;", column, line);
}

static void load(unsigned index, const uint8_t rows[8], struct cgram_buffer *out)
{
    cgram_buffer_printf(out, COMMAND "G%u", index);
    for (unsigned i = 0; i < 8; i++)
        cgram_buffer_printf(out, "%02x", rows[i]);
    cgram_buffer_putc(out, ';');
}

struct driver *kernel_lcd_open(const struct spec *spec, const struct target *target,
                               struct cgram_report *report)
{
    static const struct dialect dialect = {0x1b, true, start, move, load, cursor};
    int descriptor = device_open(spec->values[KEY_DEV], O_WRONLY, report);

    if (descriptor < 0)
        return NULL;
    if (target->connection->slow > 1)
        cgram_warning(report, CGRAM_NOWHERE,
                      "--slow does nothing here: the kernel does the timing");
    return dialect_open(&dialect, descriptor, spec->values[KEY_DEV], 0, target, report);
}
