/* The printer behind the panel: its buttons and its state. */
#ifndef MACHINE_H
#define MACHINE_H

#include <stdint.h>

enum button {
    BUTTON_NONE,
    BUTTON_UP,
    BUTTON_DOWN,
    BUTTON_LESS,
    BUTTON_MORE,
    BUTTON_OK
};

enum {
    NO_FAULT = -1
};

struct machine {
    int16_t nozzle, bed; /* in degrees */
    uint16_t minutes;
    uint8_t percent;
    uint8_t state; /* a row of the choice "state" */
    int8_t fault;  /* a row of the choice "fault", or NO_FAULT */
    const char *file;
};

void machine_start(void);
/* Waits for the next tick, and brings `machine` up to date. Returns a newly pressed button. */
enum button machine_poll(struct machine *machine);

#endif
