/* The US2066 or SSD1311, for OLEDs. The bytes are as in Zephyr's auxdisplay_us2066 and in
 * smdn/Smdn.Devices.US2066. */
#include "lcd/controller.h"
#include "lcd/ddram.h"

#include <cgram/instruction.h>

enum {
    FUNCTION_EXTENDED = 0x02,

    /* The extended set. */
    DIRECTIONS = 0x04,
    FONT_AND_LINES = 0x08,
    FOUR_LINES = 0x01,
    REGULATOR = 0x71, /* these two take a byte of data */
    ROM_AND_SLOTS = 0x72,
    LEAVE_OLED_SET = 0x78,
    ENTER_OLED_SET = 0x79,

    /* The OLED set. Each takes a second instruction byte. */
    FADE = 0x23,
    CONTRAST = 0x81,
    CLOCK = 0xd5,
    PHASES = 0xd9,
    SEGMENT_PINS = 0xda,
    DESELECT_LEVEL = 0xdb,
    VSL_AND_GPIO = 0xdc,
};

/* clang-format off */
#define SET(byte, values) {STEP_INSTRUCTION, byte, values, .from = START_UNSEEN}
#define DATA(values) {STEP_DATA, 0, values, .from = START_UNSEEN}

/* A killed run may have stopped inside the OLED set, and even before a second byte. In the plain
 * set, LEAVE_OLED_SET is only a CGRAM address. */
#define TO_PLAIN_SET \
    {STEP_INSTRUCTION, LEAVE_OLED_SET, .from = START_GLYPHS}, \
    {STEP_INSTRUCTION, LEAVE_OLED_SET, .from = START_GLYPHS}, \
    {STEP_INSTRUCTION, 0x20, WITH_WIDTH | WITH_LINES, .from = START_GLYPHS}

static const struct start_step newhaven_setup[] = {
    TO_PLAIN_SET,
    SET(0x20 | FUNCTION_EXTENDED, WITH_WIDTH | WITH_LINES),
    SET(REGULATOR, 0), DATA(WITH_SUPPLY),
    SET(FONT_AND_LINES, WITH_FOUR_LINES),
    SET(DIRECTIONS | 2, 0),
    SET(ROM_AND_SLOTS, 0), DATA(WITH_ROM), /* with 8 slots and 240 ROM codes */
    SET(ENTER_OLED_SET, 0),
    SET(CLOCK, 0), SET(0x70, 0),
    SET(SEGMENT_PINS, 0), SET(0x10, 0),
    SET(VSL_AND_GPIO, 0), SET(0x00, 0),
    SET(CONTRAST, 0), SET(0, WITH_CONTRAST),
    SET(PHASES, 0), SET(0xf1, 0),
    SET(DESELECT_LEVEL, 0), SET(0x40, 0),
    SET(FADE, 0), SET(0x00, 0),
    SET(LEAVE_OLED_SET, 0),
    SET(0x20, WITH_WIDTH | WITH_LINES),
    {0},
};

/* Sunlike's glass is made for the settings that the chip has at power-on. */
static const struct start_step sunlike_setup[] = {
    TO_PLAIN_SET,
    SET(0x20 | FUNCTION_EXTENDED, WITH_WIDTH | WITH_LINES),
    SET(FONT_AND_LINES, WITH_FOUR_LINES),
    SET(ROM_AND_SLOTS, 0), DATA(WITH_ROM),
    SET(ENTER_OLED_SET, 0),
    SET(CONTRAST, 0), SET(0, WITH_CONTRAST),
    SET(FADE, 0), SET(0x00, 0),
    SET(LEAVE_OLED_SET, 0),
    SET(0x20, WITH_WIDTH | WITH_LINES),
    {0},
};
/* clang-format on */

/* Pins of the chip set the slots at power-on, so the model takes the worst: none. */
static void power_on(struct controller *controller)
{
    controller->slot_codes = 0;
    controller->four_lines = true;
}

static void take_second_byte(struct controller *controller, uint8_t byte)
{
    static const unsigned slot_codes[] = {16, 8, 6, 0};

    if (controller->awaiting == ROM_AND_SLOTS) {
        controller->slot_codes = slot_codes[byte & 3];
        controller->rom_bits = byte & 0x0c;
    }
    controller->awaiting = 0;
}

static bool run_extended(struct controller *controller, uint8_t byte)
{
    if (byte == REGULATOR || byte == ROM_AND_SLOTS)
        controller->awaiting = byte;
    if ((byte & 0xf8) == FONT_AND_LINES)
        controller->four_lines = byte & FOUR_LINES;
    controller->in_oled_set = byte == ENTER_OLED_SET;
    return byte != CGRAM_CLEAR;
}

static bool run(struct controller *controller, bool is_data, uint8_t byte)
{
    /* The OLED set's second bytes are instructions, and the extended set's are data. */
    if (controller->awaiting && is_data != controller->in_oled_set) {
        take_second_byte(controller, byte);
        return true;
    }
    if (is_data)
        return false;
    controller->awaiting = 0;
    if (controller->in_oled_set) {
        controller->in_oled_set = byte != LEAVE_OLED_SET;
        if (byte == FADE || byte == CONTRAST || byte == CLOCK ||
            (byte >= PHASES && byte <= VSL_AND_GPIO))
            controller->awaiting = byte;
        return true;
    }
    if ((byte & 0xe0) == CGRAM_FUNCTION_SET) {
        controller->extended = byte & FUNCTION_EXTENDED;
        return false;
    }
    return controller->extended && run_extended(controller, byte);
}

#define US2066                                                                                     \
    .rom = "us2066-a", .power_on_ns = 100000000, .ddram_cells = DDRAM_CELLS, .has_i2c = true,      \
    .roms = {{"us2066-a", 0x00, ""},                                                               \
             {"us2066-b", 0x04, "a02 western cyrillic"},                                           \
             {"us2066-c", 0x08, "any a00 a00-hd44780u"}},                                          \
    .max_contrast = 255, .wake = hd44780_wake, .power_on = power_on, .run = run

const struct controller_type us2066_type = {
    .name = "us2066",
    .four_lines_from = 4,
    .supplies = {[SUPPLY_3V3] = {0x00, 127}, [SUPPLY_5V] = {0x5c, 127}},
    .setup = newhaven_setup,
    US2066,
};

/* Sunlike's SO1602A and SO2002A show the first two of four lines. */
const struct controller_type so1602a_type = {
    .name = "so1602a",
    .four_lines_from = 2,
    .supplies = {[SUPPLY_3V3] = {0, 127}, [SUPPLY_5V] = {0, 127}},
    .setup = sunlike_setup,
    US2066,
};
