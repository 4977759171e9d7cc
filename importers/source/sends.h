/* The statement, or the few instructions, that send one byte to the display. */
#ifndef CGRAM_IMPORT_SENDS_H
#define CGRAM_IMPORT_SENDS_H

#include "importers/source/program.h"

#define PAUSE_WORDS "delay sleep wait busy ready pause pauseus delayms delayus usleep"

struct send {
    struct span routine;
    /* The port that an assembler stores it to. In a call, the argument that tells instructions
     * from data. */
    struct span target;
    struct number byte;
    bool known;
    bool reloads; /* false where an assembler sends what its register still holds */
};

/* "f(4);", "lcd.f(4, DATA);" or, with `mode_first`, "f(1, 4);". In an assembler "mov a, #4", then
 * "acall send" or "out (11h), a". Returns the token after it, or 0. */
size_t send_read(const struct program *program, size_t at, bool mode_first, struct send *send);

#endif
