#include "command_set.h"

#include "device.h"
#include "libcgram/lcd/panel_lines.h"
#include "system/system.h"

#include <stdlib.h>
#include <string.h>

#define BLOCK_BYTES 8

struct text_device {
    struct driver driver;
    struct command_set command_set;
    struct cgram_geometry geometry;
    uint64_t byte_ns;
    uint64_t extra_ns; /* the added time that the commands in `out` need */
    bool may_scroll;
    const atomic_bool *cancel;
    struct cgram_buffer out;
    char path[];
};

static bool flush(struct text_device *device, struct cgram_report *report)
{
    size_t size = device->out.size;
    bool sent = device->out.failed ? cgram_out_of_memory(report)
                                   : device_write(device->driver.descriptor, device->path,
                                                  device->out.data, size, report);

    cgram_buffer_release(&device->out);
    if (sent && device->byte_ns > 0 && size > 0)
        system_sleep_until(system_now() + size * device->byte_ns + device->extra_ns);
    device->extra_ns = 0;
    return sent;
}

static bool start(struct driver *driver, enum cgram_cell cell, enum start how,
                  struct cgram_report *report)
{
    struct text_device *device = (struct text_device *)driver;

    if (cell == CGRAM_CELL_5X11 && !device->command_set.tall_cells)
        return cgram_error(report, CGRAM_NOWHERE, "the backpack on %s has only 5x8 cells",
                           device->path);
    device->command_set.start(device->geometry, cell, how, &device->out);
    device->extra_ns = device->command_set.slow_command_ns;
    return flush(device, report);
}

static void move(struct text_device *device, unsigned column, unsigned row)
{
    struct line_position at = panel_line_position(device->geometry, column, row);

    device->command_set.move(at.column, at.line, &device->out);
}

/* Whether the step goes on where the one before it ended, and so needs no command of its own. */
static bool continues_run(const struct text_device *device, const struct cgram_step *before,
                          const struct cgram_step *step)
{
    if (!before || before->kind != step->kind)
        return false;
    if (step->kind == CGRAM_STEP_SLOT_ROW)
        return before->slot == step->slot && before->row / BLOCK_BYTES == step->row / BLOCK_BYTES;
    return before->row == step->row &&
           cgram_geometry_address(device->geometry, before->column, before->row) + 1 ==
               cgram_geometry_address(device->geometry, step->column, step->row);
}

/* These devices load eight rows at a time, so one changed row sends all eight. */
static void load(struct text_device *device, const struct cgram_frame *frame,
                 const struct cgram_step *step)
{
    uint8_t image[CGRAM_IMAGE_BYTES] = {0};
    unsigned index =
        cgram_slot_address(frame->cell, step->slot) / BLOCK_BYTES + step->row / BLOCK_BYTES;

    cgram_image_store(image, frame->cell, step->slot, &frame->banks[0].slots[step->slot]);
    device->command_set.load(index, image + index * BLOCK_BYTES, &device->out);
}

static void stop_scrolling(struct text_device *device)
{
    if (!device->may_scroll)
        return;
    device->command_set.stop_scrolling(&device->out);
    device->extra_ns = device->command_set.slow_command_ns;
    device->may_scroll = false;
}

static void put_step(struct text_device *device, const struct cgram_frame *frame,
                     const struct cgram_step *step, bool in_run)
{
    if (step->kind == CGRAM_STEP_CURSOR) {
        device->command_set.cursor(step->byte & CGRAM_DISPLAY_CURSOR,
                                   step->byte & CGRAM_DISPLAY_BLINK, &device->out);
    } else if (step->kind == CGRAM_STEP_CELL) {
        /* Codes 8 to 15 show the same as 0 to 7, but are control characters here. */
        uint8_t code = step->byte < CGRAM_FIRST_ROM_CODE ? step->byte % 8 : step->byte;

        if (!in_run)
            move(device, step->column, step->row);
        if (step->column + 1 == device->geometry.columns && step->row + 1 == device->geometry.rows)
            stop_scrolling(device);
        cgram_buffer_putc(&device->out, (char)code);
    } else if (!in_run) {
        load(device, frame, step);
    }
}

static bool check_codes(const struct text_device *device, const struct cgram_change *change,
                        struct cgram_report *report)
{
    for (const struct cgram_step *step = change->steps; step < change->steps + change->count;
         step++)
        if (step->kind == CGRAM_STEP_CELL && step->byte == device->command_set.escape)
            return cgram_error(report, CGRAM_NOWHERE,
                               "row %u, column %u needs code 0x%02x, which %s takes for a "
                               "command; draw that character as a glyph with char= and slot=",
                               step->row + 1U, step->column + 1U, step->byte, device->path);
    return true;
}

static bool send(struct driver *driver, const struct cgram_change *change,
                 struct cgram_report *report)
{
    struct text_device *device = (struct text_device *)driver;
    struct cgram_cursor cursor = change->result.cursor;

    if (!check_codes(device, change, report))
        return false;
    for (size_t i = 0; i < change->count; i++) {
        const struct cgram_step *step = &change->steps[i];
        bool in_run = continues_run(device, i > 0 ? step - 1 : NULL, step);

        if (!in_run && (!flush(device, report) || !check_not_cancelled(device->cancel, report)))
            return false;
        put_step(device, &change->result, step, in_run);
    }
    if (change->count > 0 && (cursor.underline || cursor.blink))
        move(device, cursor.column, cursor.row);
    return flush(device, report);
}

static bool alive(struct driver *driver, struct cgram_report *report)
{
    return device_present(driver->descriptor, ((struct text_device *)driver)->path, report);
}

static bool close_device(struct driver *driver, struct cgram_report *report)
{
    (void)report;
    system_close(driver->descriptor);
    free(driver);
    return true;
}

struct driver *command_set_open(const struct command_set *command_set, int descriptor,
                                const char *path, uint64_t byte_ns, const struct target *target,
                                struct cgram_report *report)
{
    static const struct driver_ops ops = {
        .start = start, .send = send, .alive = alive, .close = close_device};
    struct text_device *device = NULL;

    if (cgram_geometry_controllers(target->setup->panel.geometry) > 1)
        cgram_error(report, CGRAM_NOWHERE,
                    "this panel has two controllers, and --%s drives only one", target->bus);
    else if (controller_type_four_lines(target->setup->type, target->setup->panel.geometry))
        cgram_error(report, CGRAM_NOWHERE,
                    "panel %s has other row addresses than the HD44780 that --%s drives",
                    target->setup->panel.name, target->bus);
    else if (device = calloc(1, sizeof *device + strlen(path) + 1), !device)
        cgram_out_of_memory(report);
    if (!device) {
        system_close(descriptor);
        return NULL;
    }
    device->driver = (struct driver){.ops = &ops, .descriptor = descriptor};
    device->command_set = *command_set;
    device->geometry = target->setup->panel.geometry;
    device->byte_ns = byte_ns;
    device->may_scroll = command_set->stop_scrolling != NULL;
    device->cancel = target->cancel;
    memcpy(device->path, path, strlen(path) + 1);
    return &device->driver;
}
