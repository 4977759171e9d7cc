/* Sitronix's ST7032, which makes its own LCD voltage. The bytes are as in tomozh/arduino_ST7032. */
#include "lcd/controller.h"
#include "lcd/ddram.h"

#include <cgram/instruction.h>

enum {
    FUNCTION_EXTENDED = 0x01,
    BIAS_AND_OSCILLATOR = 0x10,
    POWER_AND_CONTRAST = 0x50,
    POWER_BOOSTER = 0x04,
    FOLLOWER = 0x60,
    FOLLOWER_ON = 0x08,
    CONTRAST = 0x70,
    SETTLING_US = 200000,
};

static const struct start_step setup[] = {
    {STEP_INSTRUCTION, 0x20, .with = WITH_WIDTH | WITH_LINES},
    {STEP_INSTRUCTION, 0x20 | FUNCTION_EXTENDED, WITH_WIDTH | WITH_LINES, .from = START_UNSEEN},
    {STEP_INSTRUCTION, BIAS_AND_OSCILLATOR | 4, .from = START_UNSEEN}, /* 1/5 bias, 183 Hz */
    {STEP_INSTRUCTION, CONTRAST, WITH_CONTRAST_LOW, .from = START_UNSEEN},
    {STEP_INSTRUCTION, POWER_AND_CONTRAST, WITH_SUPPLY | WITH_CONTRAST_HIGH, .from = START_UNSEEN},
    {STEP_INSTRUCTION, FOLLOWER | FOLLOWER_ON | 4, .from = START_UNSEEN, SETTLING_US}, /* gain 2 */
    {STEP_INSTRUCTION, 0x20, WITH_WIDTH | WITH_LINES, .from = START_UNSEEN},
    {0},
};

static void power_on(struct controller *controller)
{
    controller->dark = true;
    controller->slot_codes = CGRAM_MAX_SLOTS;
}

/* In the extended set, the bytes of "shift" and of "set CGRAM address" mean other things. */
static bool run(struct controller *controller, bool is_data, uint8_t byte)
{
    unsigned group = byte & 0xf0U;

    if (!is_data && (byte & 0xe0) == CGRAM_FUNCTION_SET) {
        controller->extended = byte & FUNCTION_EXTENDED;
        return false;
    }
    if (is_data || !controller->extended)
        return false;
    if (group == FOLLOWER) {
        if (controller->dark && byte & FOLLOWER_ON)
            controller->settling_ns = SETTLING_US * 1000U;
        controller->dark = !(byte & FOLLOWER_ON);
    }
    return group == BIAS_AND_OSCILLATOR || (byte & 0xc0) == CGRAM_SET_CGRAM_ADDRESS;
}

const struct controller_type st7032_type = {
    .name = "st7032",
    .rom = "any",
    .power_on_ns = CGRAM_POWER_ON_NS,
    .ddram_cells = DDRAM_CELLS,
    .has_i2c = true,
    .i2c_width = CGRAM_FUNCTION_8_BIT,
    .max_contrast = 63,
    .supplies = {[SUPPLY_3V3] = {POWER_BOOSTER, 35}, [SUPPLY_5V] = {0, 35}},
    .wake = hd44780_wake,
    .setup = setup,
    .power_on = power_on,
    .run = run,
};
