#include "display_control.h"

#include <cgram/change.h>
#include <cgram/instruction.h>

struct comparison {
    const struct cgram_frame *next;
    struct cgram_frame *shown; /* follows each step */
    struct cgram_change *change;
    unsigned flags;
};

static void add_step(struct comparison *comparison, struct cgram_step step)
{
    comparison->change->steps[comparison->change->count++] = step;
}

static void set_cell(struct comparison *comparison, unsigned column, unsigned row, uint8_t code)
{
    comparison->shown->codes[row][column] = code;
    add_step(comparison, (struct cgram_step){.kind = CGRAM_STEP_CELL,
                                             .controller = (uint8_t)cgram_geometry_controller(
                                                 comparison->next->geometry, row),
                                             .column = (uint8_t)column,
                                             .row = (uint8_t)row,
                                             .byte = code});
}

static bool row_is_stale(const struct comparison *comparison, unsigned controller, unsigned slot,
                         unsigned y)
{
    const struct cgram_bank *old = &comparison->shown->banks[controller];
    const struct cgram_bank *new = &comparison->next->banks[controller];

    return new->loaded[slot] &&
           (!old->loaded[slot] || old->slots[slot].rows[y] != new->slots[slot].rows[y]);
}

/* How many rows must be written before the code shows what it is meant to. */
static unsigned stale_rows(const struct comparison *comparison, unsigned row, uint8_t code)
{
    unsigned controller = cgram_geometry_controller(comparison->next->geometry, row), count = 0;
    int slot = cgram_code_slot(comparison->next->cell, code);

    for (unsigned y = 0; slot >= 0 && y < cgram_cell_height(comparison->next->cell); y++)
        count += row_is_stale(comparison, controller, (unsigned)slot, y);
    return count;
}

/* A write to a slot shows at once in every cell that holds its code, so those cells go first. */
static void vacate_stale_slots(struct comparison *comparison)
{
    for (unsigned row = 0; row < comparison->next->geometry.rows; row++) {
        for (unsigned column = 0; column < comparison->next->geometry.columns; column++) {
            uint8_t old = comparison->shown->codes[row][column],
                    new = comparison->next->codes[row][column];
            unsigned stale = stale_rows(comparison, row, old);

            /* One row goes from old to new in a single write. */
            if (stale == 0 || (stale == 1 && old == new))
                continue;
            if (stale_rows(comparison, row, new) == 0)
                set_cell(comparison, column, row, new);
            else if (old != new || !(comparison->flags & CGRAM_CHANGE_IN_PLACE))
                set_cell(comparison, column, row, CGRAM_BLANK_CODE);
        }
    }
}

static void load_slot(struct comparison *comparison, unsigned controller, unsigned slot)
{
    const struct cgram_bitmap *bitmap = &comparison->next->banks[controller].slots[slot];

    for (unsigned y = 0; y < cgram_cell_height(comparison->next->cell); y++)
        if (comparison->flags & CGRAM_CHANGE_EVERYTHING ||
            row_is_stale(comparison, controller, slot, y))
            add_step(comparison, (struct cgram_step){.kind = CGRAM_STEP_SLOT_ROW,
                                                     .controller = (uint8_t)controller,
                                                     .row = (uint8_t)y,
                                                     .slot = (uint8_t)slot,
                                                     .byte = bitmap->rows[y]});
    comparison->shown->banks[controller].loaded[slot] = true;
    comparison->shown->banks[controller].slots[slot] = *bitmap;
}

static void write_cells(struct comparison *comparison)
{
    for (unsigned row = 0; row < comparison->next->geometry.rows; row++)
        for (unsigned column = 0; column < comparison->next->geometry.columns; column++)
            if (comparison->flags & CGRAM_CHANGE_EVERYTHING ||
                comparison->shown->codes[row][column] != comparison->next->codes[row][column])
                set_cell(comparison, column, row, comparison->next->codes[row][column]);
}

static struct cgram_step cursor_step(const struct cgram_frame *frame, unsigned controller)
{
    struct cgram_cursor cursor = frame->cursor;
    struct cgram_step step = {.kind = CGRAM_STEP_CURSOR,
                              .controller = (uint8_t)controller,
                              .byte = CGRAM_DISPLAY_CONTROL | CGRAM_DISPLAY_ON};

    if ((cursor.underline || cursor.blink) &&
        cgram_geometry_controller(frame->geometry, cursor.row) == controller) {
        step.column = cursor.column;
        step.row = cursor.row;
        step.byte = display_control_for(cursor);
    }
    return step;
}

static void set_cursor(struct comparison *comparison)
{
    for (unsigned i = 0; i < cgram_geometry_controllers(comparison->next->geometry); i++) {
        struct cgram_step old = cursor_step(comparison->shown, i),
                          new = cursor_step(comparison->next, i);

        if (comparison->flags & CGRAM_CHANGE_EVERYTHING || old.byte != new.byte ||
            old.column != new.column || old.row != new.row)
            add_step(comparison, new);
    }
    comparison->shown->cursor = comparison->next->cursor;
}

void cgram_change_between(const struct cgram_frame *shown, const struct cgram_frame *next,
                          unsigned flags, struct cgram_change *change)
{
    struct comparison comparison = {next, &change->result, change, flags};

    change->result = *shown;
    change->count = 0;
    if (!(flags & (CGRAM_CHANGE_EVERYTHING | CGRAM_CHANGE_GLYPHS_ONLY)))
        vacate_stale_slots(&comparison);
    for (unsigned i = 0; i < cgram_geometry_controllers(next->geometry); i++)
        for (unsigned slot = 0; slot < cgram_cell_slots(next->cell); slot++)
            if (next->banks[i].loaded[slot])
                load_slot(&comparison, i, slot);
    if (!(flags & CGRAM_CHANGE_GLYPHS_ONLY)) {
        write_cells(&comparison);
        set_cursor(&comparison);
    }
}

/* The instruction that would set the address counter for a step. */
static uint8_t address_instruction(const struct cgram_panel *panel, enum cgram_cell cell,
                                   struct cgram_step step)
{
    if (step.kind == CGRAM_STEP_SLOT_ROW)
        return (uint8_t)(CGRAM_SET_CGRAM_ADDRESS |
                         (cgram_slot_address(cell, step.slot) + step.row));
    return CGRAM_SET_DDRAM_ADDRESS | cgram_panel_address(panel, step.column, step.row);
}

size_t cgram_change_writes(const struct cgram_change *change,
                           struct cgram_write writes[CGRAM_MAX_WRITES])
{
    const struct cgram_panel plain = {.geometry = change->result.geometry};

    return cgram_panel_writes(&plain, change, writes);
}

size_t cgram_panel_writes(const struct cgram_panel *panel, const struct cgram_change *change,
                          struct cgram_write writes[CGRAM_MAX_WRITES])
{
    bool repeats_slots = cgram_panel_repeats_slots(panel);
    struct {
        bool touched, in_cgram;
        unsigned points_at; /* as an instruction; 0 while it is not known */
    } counters[CGRAM_MAX_CONTROLLERS] = {{0}};
    size_t count = 0;

    for (size_t i = 0; i < change->count; i++) {
        struct cgram_step step = change->steps[i];
        bool is_data = step.kind != CGRAM_STEP_CURSOR;

        if (step.kind == CGRAM_STEP_CELL && step.byte < CGRAM_FIRST_ROM_CODE && !repeats_slots)
            step.byte %= CGRAM_MAX_SLOTS;
        if (is_data) {
            uint8_t address = address_instruction(panel, change->result.cell, step);
            bool in_cgram = step.kind == CGRAM_STEP_SLOT_ROW;

            if (counters[step.controller].points_at != address ||
                counters[step.controller].in_cgram != in_cgram)
                writes[count++] = (struct cgram_write){step.controller, false, address};
            counters[step.controller].points_at = address + 1u;
            counters[step.controller].in_cgram = in_cgram;
        }
        counters[step.controller].touched = true;
        writes[count++] = (struct cgram_write){step.controller, is_data, step.byte};
    }
    for (unsigned i = 0; i < CGRAM_MAX_CONTROLLERS; i++) {
        struct cgram_step cursor = cursor_step(&change->result, i);
        bool shows = cursor.byte & (CGRAM_DISPLAY_CURSOR | CGRAM_DISPLAY_BLINK);

        if (counters[i].in_cgram || (counters[i].touched && shows))
            writes[count++] = (struct cgram_write){
                (uint8_t)i, false, address_instruction(panel, change->result.cell, cursor)};
    }
    return count;
}
