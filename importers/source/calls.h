/* A program's calls and loops, as far as they hand rows to the display. */
#ifndef CGRAM_IMPORT_CALLS_H
#define CGRAM_IMPORT_CALLS_H

#include "importers/source/program.h"

#define SET_CGRAM_ADDRESS 0x40
#define ROWS_IN_SLOT 8
#define PAUSE_WORDS "delay sleep wait busy ready pause pauseus delayms delayus usleep"

/* Tokens from `at` up to `end`. */
struct range {
    size_t at, end;
};

/* loaders.c: the functions that define a glyph, such as createChar(). */

bool is_loader(const struct program *program, size_t word);
/* A name such as "set_char" is too common to prove that its argument is a glyph. */
bool may_be_loader(const struct program *program, size_t word);
/* Learns the program's own loaders from their definitions. */
void loaders_learn(struct program *program);
bool is_definition(const struct tokens *tokens, size_t word);
/* Counts from 1. Past the last, the range is empty. */
struct range call_argument(const struct tokens *tokens, size_t open, unsigned number);
struct range loader_slot_argument(const struct program *program, size_t open);
/* The slot that a loader's number selects, or CGRAM_NO_SLOT. */
int8_t loader_slot_of(int64_t number);
/* The same for the number in a call. */
int loader_slot(const struct program *program, size_t open);

/* The slot at whose top an instruction points, or CGRAM_NO_SLOT. */
int instruction_slot(int64_t instruction);
/* Works out an instruction. A name from a header, such as LCD_SETCGRAMADDR, is taken at its word.
 * `variable` may be NULL. */
bool instruction_evaluate(const struct program *program, struct range range,
                          const struct binding *variable, int64_t *instruction);

/* loop.c */

struct loop {
    struct span counter; /* or empty */
    int64_t first;
    int64_t count; /* 0 if it is not known */
    size_t body;
};

bool is_loop(const struct tokens *tokens, size_t word);
struct loop loop_read(const struct program *program, size_t word);

/* pins.c: giving arrays their slots. */

/* Which glyphs of a table are loaded: `glyph` goes to `slot`, and the following ones to the
 * following slots, `count` in all. */
struct load {
    int64_t glyph, slot;
    int64_t count; /* 0 if the slots are not known */
    bool proves;   /* that the array holds glyphs */
};

struct array *array_find(const struct program *program, struct span name);
/* NULL unless the token is an array's name. */
struct array *array_named(const struct program *program, size_t word);
/* `array` is the first of a table's members. */
void pin_array(const struct program *program, struct array *array, struct load load);
/* For a list of names, such as "byte *icons[] = {heart, bell}". */
void pin_listed(const struct program *program, size_t open, struct load load);

/* addresses.c: slots from the instruction that points at CGRAM before a loop sends an array. */

void address_follow_call(const struct program *program, size_t word);
void addresses_follow_instructions(const struct program *program);

/* sends.c: a byte on its way to the display. */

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
