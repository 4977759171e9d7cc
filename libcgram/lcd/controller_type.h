/* What differs between the controllers of the HD44780's family. A new one is a file in
 * controllers/, a row in controller_type.c, and a panel of the same name in data/panels.txt. */
#ifndef CGRAM_CONTROLLER_TYPE_H
#define CGRAM_CONTROLLER_TYPE_H

#include <cgram/panel.h>

/* How much starting the controller may change on the glass. Each level also runs the steps of the
 * levels before it. */
enum start {
    START_GLYPHS,  /* only what loading glyphs needs */
    START_UNSEEN,  /* undoes any shift, and otherwise changes nothing on the glass */
    START_CLEARED, /* ends with a blank display that is on */
};

/* The values that a step may OR into its byte. */
enum step_value {
    WITH_WIDTH = 1 << 0,      /* DL of "function set" */
    WITH_LINES = 1 << 1,      /* N and F of "function set" */
    WITH_FOUR_LINES = 1 << 2, /* 1 in four-line mode */
    WITH_ROM = 1 << 3,        /* `bits` of the chosen ROM */
    WITH_SUPPLY = 1 << 4,     /* `bits` of the chosen supply */
    WITH_CONTRAST = 1 << 5,
    WITH_CONTRAST_LOW = 1 << 6,  /* its low four bits */
    WITH_CONTRAST_HIGH = 1 << 7, /* the rest, moved down */
};

enum step_kind {
    STEP_END,
    STEP_INSTRUCTION,
    STEP_DATA,
    STEP_PULSE,       /* one pulse of E whatever the bus's width */
    STEP_PULSE_4_BIT, /* the same, only on a 4-bit bus */
};

struct start_step {
    enum step_kind kind;
    uint8_t byte;
    unsigned with;    /* a bit for each step_value */
    enum start from;  /* the lowest level that runs this step */
    uint32_t wait_us; /* after it, where that is longer than its execution time */
};

struct rom_choice {
    const char *name;
    uint8_t bits;
    const char *nearest_to; /* the HD44780's ROMs that it replaces best, with spaces between */
    bool needs_8_bit;
};

enum supply {
    SUPPLY_3V3,
    SUPPLY_5V,
    SUPPLY_COUNT
};

#define MAX_ROM_CHOICES 4

struct controller;

struct controller_type {
    const char *name;
    const char *rom; /* the ROM to assume where none is named */
    uint32_t power_on_ns;
    unsigned ddram_cells;
    unsigned four_lines_from; /* the rows from which it runs four lines; 0 if it never does */
    bool repeats_slots;       /* codes 8 to 15 are sure to show the slots again */
    bool tall_cells;
    bool has_i2c;
    uint8_t i2c_width;                       /* DL of "function set" on I2C */
    struct rom_choice roms[MAX_ROM_CHOICES]; /* where software chooses */
    unsigned max_contrast;                   /* 0 where a trimmer sets it */
    struct {
        uint8_t bits, contrast;
    } supplies[SUPPLY_COUNT];

    /* From any state to the plain instruction set: on pins first `wake`, and then `setup`. */
    const struct start_step *wake, *setup;

    /* For the model; each may be NULL. `run` returns false for a byte that the HD44780's rules
     * are to run as well. `nibble` sees each write on a 4-bit bus, and returns true if it took
     * it. */
    void (*power_on)(struct controller *controller);
    bool (*run)(struct controller *controller, bool is_data, uint8_t byte);
    bool (*nibble)(struct controller *controller, bool is_data, uint8_t nibble);
};

extern const struct controller_type hd44780_type, aip31068_type, st7032_type, us2066_type,
    so1602a_type, ws0010_type;
extern const struct start_step hd44780_wake[];

/* NULL past the end. The first is the HD44780. */
const struct controller_type *controller_type_at(size_t index);
/* A panel's name is its controller's, alone or before "-COLSxROWS". Any other has an HD44780. */
const struct controller_type *controller_type_of(const char *panel_name);
bool controller_type_four_lines(const struct controller_type *type, struct cgram_geometry geometry);

#endif
