/* A model of a module: its controllers with the whole instruction set, on a virtual clock. */
#ifndef CGRAM_MODEL_H
#define CGRAM_MODEL_H

#include <cgram/frame.h>

CGRAM_BEGIN_API

struct cgram_model;

/* A module whose power comes on at time 0, with noise in CGRAM, for the caller to free. NULL when
 * memory runs out. The panel is copied. `khz` is its oscillator; 0 is CGRAM_NOMINAL_KHZ. */
struct cgram_model *cgram_model_new(const struct cgram_panel *panel, unsigned khz);
void cgram_model_free(struct cgram_model *model);

struct cgram_pins {
    bool rs, rw;
    bool enable[CGRAM_MAX_CONTROLLERS];
    uint8_t data; /* DB0 is bit 0, so a 4-bit bus drives the top half */
};

/* Sets all pins at once. Times are in nanoseconds and never go back. A byte that arrives while
 * the controller is busy is lost, as it may be on the real one. */
void cgram_model_set_pins(struct cgram_model *model, uint64_t ns, struct cgram_pins pins);
/* What the module drives onto DB0 to DB7 while R/W and E are high. */
uint8_t cgram_model_read_pins(struct cgram_model *model, uint64_t ns);

/* Runs a whole byte at once, with no pins and no clock: for a display whose pins are driven by a
 * library or a backpack. */
void cgram_model_write(struct cgram_model *model, unsigned controller, bool is_data, uint8_t byte);

/* The same at a given time, for a controller with I2C built in. A byte that comes too early is a
 * violation, and is lost. */
void cgram_model_write_at(struct cgram_model *model, uint64_t ns, bool is_data, uint8_t byte);

enum cgram_violation {
    CGRAM_VIOLATION_POWER_ON,
    CGRAM_VIOLATION_BUSY,
    CGRAM_VIOLATION_ENABLE_CYCLE,
    CGRAM_VIOLATION_ENABLE_HIGH,
    CGRAM_VIOLATION_ADDRESS_SETUP,
    CGRAM_VIOLATION_ADDRESS_HOLD,
    CGRAM_VIOLATION_DATA_SETUP,
    CGRAM_VIOLATION_DATA_HOLD,
    CGRAM_VIOLATION_READ_DELAY,
    CGRAM_VIOLATION_KINDS,
};

/* Such as "data set-up"; NULL past the last kind. */
const char *cgram_violation_name(enum cgram_violation violation);
unsigned cgram_model_violations(const struct cgram_model *model, enum cgram_violation violation);
/* Reports an error for each kind that occurred, with the first one's time. False if any did. */
bool cgram_model_check(const struct cgram_model *model, struct cgram_report *report);

/* One controller's registers and memory. */
struct cgram_controller {
    uint8_t cgram[CGRAM_IMAGE_BYTES];
    uint8_t ddram[128]; /* by address */
    uint8_t address;
    bool in_cgram; /* where the address counter points */
    bool eight_bit, two_lines, tall_font;
    bool display_on, underline, blink;
    bool increment, shift_on_write;
    uint8_t shift;        /* cells that the display has moved to the left */
    bool between_nibbles; /* the next 4-bit transfer is a low half */
    uint64_t busy_until;
    uint64_t bytes_run; /* instructions and data since power-on */
};

/* Lives as long as the model. NULL past the last controller. */
const struct cgram_controller *cgram_model_controller(const struct cgram_model *model,
                                                      unsigned controller);

/* The built-in name of the ROM that the controller has been told to use: a constant, or NULL for
 * a controller that has only one. */
const char *cgram_model_rom(const struct cgram_model *model);

/* What the glass shows; `blink_lit` is as for cgram_frame_dots(). */
void cgram_model_dots(const struct cgram_model *model, const struct cgram_rom *rom, bool blink_lit,
                      struct cgram_dots *dots);

CGRAM_END_API
#endif
