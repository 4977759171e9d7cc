/* Winstar's OLED controller, by its datasheet. The waits are those of luma.oled and LCDproc. */
#include "lcd/controller.h"

#include <cgram/instruction.h>

enum {
    FUNCTION_ROM = 0x03,
    MODE_AND_POWER = 0x13,
    MODE_GRAPHIC = 0x08,
    POWER_ON = 0x04,
    RESYNC_NIBBLES = 5,
};

/* After five zero nibbles, the next is a low half. So the 2 is "4-bit" to a controller that has
 * just got its power, and completes a "home" in any other. */
static const struct start_step wake[] = {
    {STEP_PULSE_4_BIT, 0x00, .from = START_GLYPHS},
    {STEP_PULSE_4_BIT, 0x00, .from = START_GLYPHS},
    {STEP_PULSE_4_BIT, 0x00, .from = START_GLYPHS},
    {STEP_PULSE_4_BIT, 0x00, .from = START_GLYPHS},
    {STEP_PULSE_4_BIT, 0x00, .from = START_GLYPHS},
    {STEP_PULSE_4_BIT, 0x20, .wait_us = 8900},
    {0},
};

/* The ROM may be changed only while the display is off. */
static const struct start_step setup[] = {
    {STEP_INSTRUCTION, 0x20, .with = WITH_WIDTH | WITH_LINES | WITH_ROM},
    {STEP_INSTRUCTION, CGRAM_DISPLAY_CONTROL, .from = START_CLEARED},
    {STEP_INSTRUCTION, 0x20, WITH_WIDTH | WITH_LINES | WITH_ROM, .from = START_CLEARED},
    {STEP_INSTRUCTION, MODE_AND_POWER | POWER_ON, .wait_us = 500},
    {0},
};

static bool run(struct controller *controller, bool is_data, uint8_t byte)
{
    struct cgram_controller *state = &controller->state;

    if (is_data)
        return false;
    if ((byte & 0xf3) == MODE_AND_POWER) {
        controller->dark = byte & MODE_GRAPHIC || !(byte & POWER_ON);
        return true;
    }
    if ((byte & 0xe0) != CGRAM_FUNCTION_SET)
        return false;
    if (!state->display_on)
        controller->rom_bits = byte & FUNCTION_ROM;
    /* Only a loss of power ends 4-bit mode. */
    state->eight_bit = state->eight_bit && byte & CGRAM_FUNCTION_8_BIT;
    state->two_lines = byte & CGRAM_FUNCTION_2_LINES;
    state->tall_font = byte & CGRAM_FUNCTION_5X11;
    return true;
}

static bool nibble(struct controller *controller, bool is_data, uint8_t value)
{
    controller->zero_nibbles = is_data || value != 0 ? 0 : controller->zero_nibbles + 1;
    if (controller->zero_nibbles < RESYNC_NIBBLES)
        return false;
    controller->state.between_nibbles = true;
    controller->high_nibble = 0;
    return true;
}

const struct controller_type ws0010_type = {
    .name = "ws0010",
    .rom = "ws0010-japanese",
    .power_on_ns = 500000000,
    .ddram_cells = 128,
    .repeats_slots = true,
    .tall_cells = true,
    .roms = {{"ws0010-japanese", 0, "any a00 a00-hd44780u a02"},
             {"ws0010-western1", 1, "", .needs_8_bit = true},
             {"ws0010-cyrillic", 2, "cyrillic"},
             {"ws0010-western2", 3, "western", .needs_8_bit = true}},
    .wake = wake,
    .setup = setup,
    .run = run,
    .nibble = nibble,
};
