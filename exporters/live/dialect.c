#include "dialect.h"

#include "device.h"
#include "system/system.h"

#include <stdlib.h>
#include <string.h>

#define BLOCK_BYTES 8

struct terminal {
    struct driver driver;
    const struct dialect *dialect;
    struct cgram_geometry geometry;
    uint64_t byte_ns;
    uint64_t extra_ns; /* that the commands in `out` need */
    bool may_scroll;
    const atomic_bool *cancel;
    struct cgram_buffer out;
    char path[];
};

static bool flush(struct terminal *terminal, struct cgram_report *report)
{
    size_t size = terminal->out.size;
    bool sent = terminal->out.failed ? cgram_out_of_memory(report)
                                     : device_write(terminal->driver.descriptor, terminal->path,
                                                    terminal->out.data, size, report);

    cgram_buffer_release(&terminal->out);
    if (sent && terminal->byte_ns > 0 && size > 0)
        system_sleep_until(system_now() + size * terminal->byte_ns + terminal->extra_ns);
    terminal->extra_ns = 0;
    return sent;
}

static bool start(struct driver *driver, enum cgram_cell cell, enum start how,
                  struct cgram_report *report)
{
    struct terminal *terminal = (struct terminal *)driver;

    if (cell == CGRAM_CELL_5X11 && !terminal->dialect->tall_cells)
        return cgram_error(report, CGRAM_NOWHERE, "the backpack on %s has only 5x8 cells",
                           terminal->path);
    terminal->dialect->start(terminal->geometry, cell, how, &terminal->out);
    terminal->extra_ns = terminal->dialect->slow_command_ns;
    return flush(terminal, report);
}

static void move(struct terminal *terminal, unsigned column, unsigned row)
{
    unsigned half = terminal->geometry.columns / 2U;

    if (terminal->geometry.split && column >= half)
        terminal->dialect->move(column - half, 1, &terminal->out);
    else
        terminal->dialect->move(column, row, &terminal->out);
}

static bool follows(const struct terminal *terminal, const struct cgram_step *before,
                    const struct cgram_step *step)
{
    if (!before || before->kind != step->kind)
        return false;
    if (step->kind == CGRAM_STEP_SLOT_ROW)
        return before->slot == step->slot && before->row / BLOCK_BYTES == step->row / BLOCK_BYTES;
    return before->row == step->row && before->column + 1 == step->column &&
           !(terminal->geometry.split && 2 * step->column == terminal->geometry.columns);
}

/* These devices load eight rows at a time, so the first changed row brings the rest. */
static void load(struct terminal *terminal, const struct cgram_frame *frame,
                 const struct cgram_step *step)
{
    uint8_t image[CGRAM_IMAGE_BYTES] = {0};
    unsigned index = cgram_slot_address(frame->cell, step->slot) / 8U + step->row / 8U;

    cgram_image_store(image, frame->cell, step->slot, &frame->banks[0].slots[step->slot]);
    terminal->dialect->load(index, image + index * BLOCK_BYTES, &terminal->out);
}

static void stop_scrolling(struct terminal *terminal)
{
    if (!terminal->may_scroll)
        return;
    terminal->dialect->stop_scrolling(&terminal->out);
    terminal->extra_ns = terminal->dialect->slow_command_ns;
    terminal->may_scroll = false;
}

static void put_step(struct terminal *terminal, const struct cgram_frame *frame,
                     const struct cgram_step *step, bool in_run)
{
    if (step->kind == CGRAM_STEP_CURSOR) {
        terminal->dialect->cursor(step->byte & CGRAM_DISPLAY_CURSOR,
                                  step->byte & CGRAM_DISPLAY_BLINK, &terminal->out);
    } else if (step->kind == CGRAM_STEP_CELL) {
        /* Codes 8 to 15 show the same as 0 to 7, but are control characters here. */
        uint8_t code = step->byte < CGRAM_FIRST_ROM_CODE ? step->byte % 8 : step->byte;

        if (!in_run)
            move(terminal, step->column, step->row);
        if (step->column + 1 == terminal->geometry.columns &&
            step->row + 1 == terminal->geometry.rows)
            stop_scrolling(terminal);
        cgram_buffer_putc(&terminal->out, (char)code);
    } else if (!in_run) {
        load(terminal, frame, step);
    }
}

static bool check_codes(const struct terminal *terminal, const struct cgram_change *change,
                        struct cgram_report *report)
{
    for (const struct cgram_step *step = change->steps; step < change->steps + change->count;
         step++)
        if (step->kind == CGRAM_STEP_CELL && step->byte == terminal->dialect->escape)
            return cgram_error(report, CGRAM_NOWHERE,
                               "row %u, column %u needs code 0x%02x, which %s takes for a "
                               "command; draw that character as a glyph with char= and slot=",
                               step->row + 1U, step->column + 1U, step->byte, terminal->path);
    return true;
}

static bool send(struct driver *driver, const struct cgram_change *change,
                 struct cgram_report *report)
{
    struct terminal *terminal = (struct terminal *)driver;
    struct cgram_cursor cursor = change->result.cursor;

    if (!check_codes(terminal, change, report))
        return false;
    for (size_t i = 0; i < change->count; i++) {
        const struct cgram_step *step = &change->steps[i];
        bool in_run = follows(terminal, i > 0 ? step - 1 : NULL, step);

        if (!in_run && (!flush(terminal, report) || !may_go_on(terminal->cancel, report)))
            return false;
        put_step(terminal, &change->result, step, in_run);
    }
    if (change->count > 0 && (cursor.underline || cursor.blink))
        move(terminal, cursor.column, cursor.row);
    return flush(terminal, report);
}

static bool alive(struct driver *driver, struct cgram_report *report)
{
    return device_present(driver->descriptor, ((struct terminal *)driver)->path, report);
}

static bool close_terminal(struct driver *driver, struct cgram_report *report)
{
    (void)report;
    system_close(driver->descriptor);
    free(driver);
    return true;
}

struct driver *dialect_open(const struct dialect *dialect, int descriptor, const char *path,
                            uint64_t byte_ns, const struct target *target,
                            struct cgram_report *report)
{
    static const struct driver_ops ops = {
        .start = start, .send = send, .alive = alive, .close = close_terminal};
    struct terminal *terminal = NULL;

    if (cgram_geometry_controllers(target->panel->geometry) > 1)
        cgram_error(report, CGRAM_NOWHERE,
                    "this panel has two controllers, and --%s drives only one",
                    target->connection->bus);
    else if (controller_type_four_lines(target->setup->type, target->panel->geometry))
        cgram_error(report, CGRAM_NOWHERE,
                    "panel %s has other row addresses than the HD44780 that --%s drives",
                    target->panel->name, target->connection->bus);
    else if (terminal = calloc(1, sizeof *terminal + strlen(path) + 1), !terminal)
        cgram_out_of_memory(report);
    if (!terminal) {
        system_close(descriptor);
        return NULL;
    }
    terminal->driver = (struct driver){.ops = &ops, .descriptor = descriptor};
    terminal->dialect = dialect;
    terminal->geometry = target->panel->geometry;
    terminal->byte_ns = byte_ns;
    terminal->may_scroll = dialect->stop_scrolling != NULL;
    terminal->cancel = target->connection->cancel;
    memcpy(terminal->path, path, strlen(path) + 1);
    return &terminal->driver;
}
