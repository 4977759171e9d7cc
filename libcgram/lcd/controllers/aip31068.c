/* An HD44780 with I2C built in. The steps and waits are those of Seeed's and DFRobot's drivers. */
#include "lcd/controller_type.h"
#include "lcd/ddram.h"

static const struct start_step setup[] = {
    {STEP_INSTRUCTION, 0x20, .with = WITH_WIDTH | WITH_LINES, .wait_us = 5000},
    {STEP_INSTRUCTION, 0x20, .with = WITH_WIDTH | WITH_LINES, .wait_us = 5000},
    {STEP_INSTRUCTION, 0x20, .with = WITH_WIDTH | WITH_LINES},
    {0},
};

const struct controller_type aip31068_type = {
    .name = "aip31068",
    .rom = "a00",
    .power_on_ns = 50000000,
    .ddram_cells = DDRAM_CELLS,
    .repeats_slots = true,
    .tall_cells = true,
    .has_i2c = true,
    .wake = hd44780_wake,
    .setup = setup,
};
