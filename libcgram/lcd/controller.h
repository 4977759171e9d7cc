/* One controller's instruction set, a whole byte at a time. model.c adds the pins and the clock. */
#ifndef CGRAM_CONTROLLER_H
#define CGRAM_CONTROLLER_H

#include "controller_type.h"

#include <cgram/model.h>

struct controller {
    struct cgram_controller state;
    const struct controller_type *type;
    uint8_t fetched;     /* what a data read gives: a write does not refresh it */
    uint8_t high_nibble; /* of a byte that is half sent */

    /* What only some types change. */
    bool dark;       /* the glass gets no voltage, or no text */
    bool four_lines; /* with `two_lines` */
    bool extended, in_oled_set;
    uint8_t awaiting; /* the instruction whose second byte comes next, or 0 */
    uint8_t rom_bits;
    unsigned slot_codes; /* the codes below this show CGRAM */
    unsigned zero_nibbles;
    uint32_t settling_ns; /* the last byte needs this long, whatever the oscillator */
};

void controller_power_on(struct controller *controller, const struct controller_type *type);
void controller_write(struct controller *controller, bool is_data, uint8_t byte);
/* Moves on, once `fetched` has been read. */
void controller_finish_read(struct controller *controller);

enum cgram_cell controller_cell(const struct controller *controller);
/* Whether it runs four lines, each of which starts DDRAM_FOUR_LINE_STEP after the last. */
bool controller_four_lines(const struct controller *controller);
/* The look of the cell that the panel wires to that DDRAM address. */
struct cgram_bitmap controller_shows(const struct controller *controller,
                                     const struct cgram_rom *rom, uint8_t address, bool blink_lit);

#endif
