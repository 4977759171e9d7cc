/* The HD44780 and its plain clones. */
#include "lcd/controller_type.h"
#include "lcd/ddram.h"

/* Three single pulses of "8-bit" end in 8-bit mode from any mode and either nibble. The waits are
 * the datasheet's 4.1 ms and 100 µs at the slowest oscillator. The first also covers a "home" that
 * the first nibble may complete. */
const struct start_step hd44780_wake[] = {
    {STEP_PULSE, 0x30, .with = WITH_LINES, .wait_us = 5900},
    {STEP_PULSE, 0x30, .with = WITH_LINES, .wait_us = 143},
    {STEP_PULSE, 0x30, .with = WITH_LINES},
    {STEP_PULSE_4_BIT, 0x20, .with = WITH_LINES},
    {0},
};

static const struct start_step setup[] = {
    {STEP_INSTRUCTION, 0x20, .with = WITH_WIDTH | WITH_LINES},
    {0},
};

const struct controller_type hd44780_type = {
    .name = "hd44780",
    .rom = "a00",
    .power_on_ns = CGRAM_POWER_ON_NS,
    .ddram_cells = DDRAM_CELLS,
    .repeats_slots = true,
    .tall_cells = true,
    .wake = hd44780_wake,
    .setup = setup,
};
