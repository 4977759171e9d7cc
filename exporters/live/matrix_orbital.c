/* Serial backpacks that speak Matrix Orbital's commands, Adafruit's USB backpack among them. */
#include "matrix_orbital.h"

#include "command_set.h"
#include "serial_port.h"
#include "system/system.h"

#include <strings.h>

#define BAUD 19200
#define BITS_PER_BYTE 10
/* Adafruit's backpack uses the LiquidCrystal library. At any baud rate it needs about 0.3 ms for a
 * byte, and 2 ms for "clear" or "home". A write to its EEPROM takes 3.4 ms. */
#define LEAST_BYTE_NS 350000
#define SLOW_COMMAND_NS 4000000
#define ESCAPE 0xfe
/* A killed cgram may have left a command unfinished. This many harmless commands are enough to
 * finish the longest. */
#define RESYNC_COMMANDS 6

enum command {
    BACKLIGHT_ON = 0x42,
    WRAP_ON = 0x43, /* harmless: it is the default, is fast, and moves nothing */
    MOVE = 0x47,
    UNDERLINE_ON = 0x4a,
    UNDERLINE_OFF = 0x4b,
    DEFINE = 0x4e,
    SCROLL_OFF = 0x52,
    BLINK_ON = 0x53,
    BLINK_OFF = 0x54,
    CLEAR = 0x58,
};

static void put(enum command command, struct cgram_buffer *out)
{
    cgram_buffer_printf(out, "%c%c", ESCAPE, command);
}

/* On Adafruit's backpack, either "off" command turns both cursors off. */
static void cursor(bool underline, bool blink, struct cgram_buffer *out)
{
    put(UNDERLINE_OFF, out);
    put(BLINK_OFF, out);
    if (underline)
        put(UNDERLINE_ON, out);
    if (blink)
        put(BLINK_ON, out);
}

static void start(struct cgram_geometry geometry, enum cgram_cell cell, enum start how,
                  struct cgram_buffer *out)
{
    (void)geometry;
    (void)cell;
    for (unsigned i = 0; i < RESYNC_COMMANDS; i++)
        put(WRAP_ON, out);
    if (how != START_CLEARED)
        return;
    put(CLEAR, out);
    cursor(false, false, out);
    put(BACKLIGHT_ON, out);
    cgram_buffer_putc(out, 0); /* minutes: for ever */
}

static void move(unsigned column, unsigned line, struct cgram_buffer *out)
{
    put(MOVE, out);
    cgram_buffer_putc(out, (char)(column + 1));
    cgram_buffer_putc(out, (char)(line + 1));
}

static void load(unsigned index, const uint8_t rows[8], struct cgram_buffer *out)
{
    put(DEFINE, out);
    cgram_buffer_putc(out, (char)index);
    cgram_buffer_append(out, rows, 8);
}

/* Adafruit's backpack saves this in its EEPROM each time, so it is sent only if the text needs
 * it. */
static void stop_scrolling(struct cgram_buffer *out)
{
    put(SCROLL_OFF, out);
}

struct driver *matrix_orbital_open(const struct spec *spec, const struct target *target,
                                   struct cgram_report *report)
{
    struct command_set command_set = {
        .escape = ESCAPE,
        .start = start,
        .move = move,
        .load = load,
        .cursor = cursor,
        .stop_scrolling = stop_scrolling,
        .slow_command_ns = SLOW_COMMAND_NS,
    };
    const char *scroll = spec->values[KEY_SCROLL];
    unsigned baud = BAUD;

    if (*scroll && strcasecmp(scroll, "off") != 0) {
        cgram_error(report, CGRAM_NOWHERE,
                    "--%s: scroll= takes only off, for a backpack whose auto-scroll is off already",
                    spec->bus);
        return NULL;
    }
    int descriptor = serial_port_open(spec, &baud, report);
    if (descriptor < 0)
        return NULL;
    uint64_t byte_ns = later(SYSTEM_SECOND * BITS_PER_BYTE / baud, LEAST_BYTE_NS);

    if (*scroll)
        command_set.stop_scrolling = NULL;
    return command_set_open(&command_set, descriptor, spec->values[KEY_DEV],
                            (uint64_t)((double)byte_ns * target->slow), target, report);
}
