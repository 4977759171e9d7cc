/* Which controller a connection leads to, and the bytes that start it. */
#ifndef CGRAM_LIVE_SETUP_H
#define CGRAM_LIVE_SETUP_H

#include "libcgram/lcd/controller_type.h"
#include "spec.h"

struct setup {
    const struct controller_type *type;
    struct cgram_panel panel;     /* the file's, with this controller and its timing */
    const struct rom_choice *rom; /* NULL if the controller has only one ROM */
    unsigned contrast;
    enum supply supply;
};

/* `planned_rom` is the name of the ROM that frames are planned for, or NULL. */
bool setup_read(struct setup *setup, const struct spec *spec, const struct cgram_panel *panel,
                const char *planned_rom, struct cgram_report *report);
/* An error unless the controller has cells of that height. */
bool setup_check_cell(const struct setup *setup, enum cgram_cell cell, struct cgram_report *report);

enum interface {
    INTERFACE_4_BIT,
    INTERFACE_8_BIT,
    INTERFACE_I2C,
};

struct start_write {
    bool is_pulse; /* a single pulse of E, with the byte's top half on a 4-bit bus */
    bool is_data;
    uint8_t byte;
    uint64_t wait_ns; /* after it, at the slowest oscillator */
};

#define MAX_START_WRITES 48

/* The writes that take one controller from any state to increment mode. Returns their number. */
size_t setup_writes(const struct setup *setup, enum interface interface, enum cgram_cell cell,
                    enum start how, struct start_write writes[MAX_START_WRITES]);

#endif
