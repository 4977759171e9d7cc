#include "controller.h"
#include "cell_dots.h"
#include "ddram.h"

#include <cgram/instruction.h>
#include <string.h>

void controller_power_on(struct controller *controller, const struct controller_type *type)
{
    struct cgram_controller *state = &controller->state;
    uint32_t noise = 1;

    *controller = (struct controller){
        .state = {.eight_bit = true, .increment = true, .busy_until = type->power_on_ns},
        .type = type,
        .slot_codes = CGRAM_FIRST_ROM_CODE,
    };
    memset(state->ddram, CGRAM_BLANK_CODE, sizeof state->ddram);
    for (size_t i = 0; i < sizeof state->cgram; i++) {
        noise = noise * 1103515245u + 12345u;
        state->cgram[i] = (uint8_t)(noise >> 16);
    }
    if (type->power_on)
        type->power_on(controller);
}

bool controller_four_lines(const struct controller *controller)
{
    return controller->four_lines && controller->state.two_lines;
}

static unsigned line_count(const struct controller *controller)
{
    if (controller_four_lines(controller))
        return 4;
    return controller->state.two_lines ? 2 : 1;
}

static unsigned line_size(const struct controller *controller)
{
    return controller->type->ddram_cells / line_count(controller);
}

/* From one line's first address to the next one's. */
static unsigned line_step(const struct controller *controller)
{
    return (unsigned)sizeof controller->state.ddram / line_count(controller);
}

static uint8_t *addressed(struct cgram_controller *state)
{
    return state->in_cgram ? &state->cgram[state->address] : &state->ddram[state->address];
}

static void step_address(struct controller *controller, bool forward)
{
    struct cgram_controller *state = &controller->state;
    unsigned step = line_step(controller), line = state->address / step * step;
    unsigned last = line_size(controller) - 1;
    unsigned next = forward ? state->address + 1u : state->address - 1u;

    if (state->in_cgram)
        next %= sizeof state->cgram;
    else if (forward && state->address == line + last)
        next = line + step;
    else if (!forward && state->address == line)
        next = line - step + last;
    state->address = (uint8_t)(next % sizeof state->ddram);
}

static void shift_display(struct controller *controller, bool left)
{
    unsigned size = line_size(controller);

    controller->state.shift = (uint8_t)((controller->state.shift + (left ? 1 : size - 1)) % size);
}

static void set_address(struct controller *controller, bool in_cgram, unsigned address)
{
    controller->state.in_cgram = in_cgram;
    controller->state.address = (uint8_t)address;
    controller->fetched = *addressed(&controller->state);
}

static void run_instruction(struct controller *controller, uint8_t byte)
{
    struct cgram_controller *state = &controller->state;

    if (byte & CGRAM_SET_DDRAM_ADDRESS) {
        set_address(controller, false, byte ^ CGRAM_SET_DDRAM_ADDRESS);
    } else if (byte & CGRAM_SET_CGRAM_ADDRESS) {
        set_address(controller, true, byte ^ CGRAM_SET_CGRAM_ADDRESS);
    } else if (byte & CGRAM_FUNCTION_SET) {
        state->eight_bit = byte & CGRAM_FUNCTION_8_BIT;
        state->two_lines = byte & CGRAM_FUNCTION_2_LINES;
        state->tall_font = byte & CGRAM_FUNCTION_5X11;
    } else if (byte & CGRAM_SHIFT && byte & CGRAM_SHIFT_DISPLAY) {
        shift_display(controller, !(byte & CGRAM_SHIFT_RIGHT));
    } else if (byte & CGRAM_SHIFT) {
        step_address(controller, byte & CGRAM_SHIFT_RIGHT);
        controller->fetched = *addressed(state);
    } else if (byte & CGRAM_DISPLAY_CONTROL) {
        state->display_on = byte & CGRAM_DISPLAY_ON;
        state->underline = byte & CGRAM_DISPLAY_CURSOR;
        state->blink = byte & CGRAM_DISPLAY_BLINK;
    } else if (byte & CGRAM_ENTRY_MODE) {
        state->increment = byte & CGRAM_ENTRY_INCREMENT;
        state->shift_on_write = byte & CGRAM_ENTRY_SHIFT;
    } else if (byte != 0) {
        if (byte == CGRAM_CLEAR) {
            memset(state->ddram, CGRAM_BLANK_CODE, sizeof state->ddram);
            state->increment = true;
        }
        state->shift = 0;
        set_address(controller, false, 0);
    }
}

void controller_write(struct controller *controller, bool is_data, uint8_t byte)
{
    struct cgram_controller *state = &controller->state;

    state->bytes_run++;
    controller->settling_ns = 0;
    if (controller->type->run && controller->type->run(controller, is_data, byte))
        return;
    if (!is_data) {
        run_instruction(controller, byte);
        return;
    }
    *addressed(state) = controller->fetched = byte;
    step_address(controller, state->increment);
    if (state->shift_on_write && !state->in_cgram)
        shift_display(controller, state->increment);
}

void controller_finish_read(struct controller *controller)
{
    step_address(controller, controller->state.increment);
    controller->fetched = *addressed(&controller->state);
}

enum cgram_cell controller_cell(const struct controller *controller)
{
    const struct cgram_controller *state = &controller->state;
    bool tall = controller->type->tall_cells && state->tall_font && !state->two_lines;

    return tall ? CGRAM_CELL_5X11 : CGRAM_CELL_5X8;
}

struct cgram_bitmap controller_shows(const struct controller *controller,
                                     const struct cgram_rom *rom, uint8_t address, bool blink_lit)
{
    const struct cgram_controller *state = &controller->state;
    enum cgram_cell cell = controller_cell(controller);
    unsigned line = address / line_step(controller) * line_step(controller);
    struct cgram_bank bank = {0};

    /* One-line mode does not drive the second line's rows. */
    if (!state->display_on || controller->dark ||
        (address & DDRAM_SECOND_LINE && !state->two_lines))
        return (struct cgram_bitmap){{0}};

    unsigned shifted = line + (address - line + state->shift) % line_size(controller);
    int slot = cgram_code_slot(cell, state->ddram[shifted]);
    /* No table has the ROM's dots for the codes of slots that are turned off. */
    if (slot >= 0 && state->ddram[shifted] < controller->slot_codes)
        bank.slots[slot] = cgram_image_load(state->cgram, cell, (unsigned)slot);

    struct cgram_bitmap bitmap = cell_dots_of_code(&bank, rom, cell, state->ddram[shifted]);
    if (!state->in_cgram && state->address == shifted)
        cell_dots_add_cursor(&bitmap, cell, state->underline, state->blink && blink_lit);
    return bitmap;
}
