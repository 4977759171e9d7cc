/* Five buttons, from PC0 to PC4 to ground. The print job is only simulated. */
#include "machine.h"

#include <avr/io.h>
#include <util/delay.h>

enum {
    BUTTON_PINS = 0x1f,
    TICK_MS = 20, /* longer than a button bounces */
    TICKS_PER_STEP = 50,
};

void machine_start(void)
{
    PORTC |= BUTTON_PINS; /* pull-ups */
}

static void pretend_to_print(struct machine *machine)
{
    machine->nozzle = 214;
    machine->bed = 59;
    machine->state = 2;
    machine->file = "Držák.gcode";
    machine->percent = (machine->percent + 1) % 100;
    machine->minutes = machine->percent * 2;
    if (machine->percent == 70)
        machine->fault = 2;
}

enum button machine_poll(struct machine *machine)
{
    static uint8_t held, ticks;

    _delay_ms(TICK_MS);
    if (ticks == 0)
        pretend_to_print(machine);
    ticks = (ticks + 1) % TICKS_PER_STEP;

    uint8_t down = ~PINC & BUTTON_PINS, pressed = down & ~held;
    held = down;
    for (enum button button = BUTTON_UP; button <= BUTTON_OK; button++)
        if (pressed & _BV(button - BUTTON_UP))
            return button;
    return BUTTON_NONE;
}
