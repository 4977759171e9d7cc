/* Remembers what the display holds, so that only changes are sent. */
#include "display.h"

#include "bus.h"
#include "remote.h"

#include <stdio.h>
#include <stdlib.h>

enum known {
    KNOWN_NOTHING, /* the controller may be in any state */
    KNOWN_GLYPHS,
    KNOWN_ALL,
};

struct cgram_display {
    /* One of the two. */
    struct driver *driver;
    struct remote *remote;
    bool simulated;
    struct setup setup;
    enum known known;
    enum known wanted; /* what the last frame asked for, even if it failed */
    struct cgram_frame shown;
    struct cgram_change change;
};

/* The far end reads the spec anew, so that is where it learns which ROM to choose. */
static struct remote *open_remote(const struct cgram_connection *connection,
                                  const struct cgram_panel *panel, const struct spec *spec,
                                  const struct setup *setup, struct cgram_report *report)
{
    struct cgram_connection far = *connection;
    char text[SPEC_MAX_BYTES + 64];

    if (setup->rom && !spec->values[KEY_ROM][0]) {
        (void)snprintf(text, sizeof text, "%s,rom=%s", connection->spec, setup->rom->name);
        far.spec = text;
    }
    return remote_open(&(struct target){&far, panel, setup}, report);
}

struct cgram_display *cgram_display_open(const struct cgram_connection *connection,
                                         const struct cgram_panel *panel,
                                         struct cgram_report *report)
{
    struct spec spec;
    struct setup setup;
    const struct bus *bus = bus_choose(connection, panel, &spec, report);

    if (!bus || !setup_read(&setup, &spec, panel, connection->rom, report))
        return NULL;
    struct cgram_display *display = calloc(1, sizeof *display);
    if (!display) {
        cgram_out_of_memory(report);
        return NULL;
    }
    struct cgram_connection filled = *connection;
    struct target target = {&filled, &setup.panel, &setup};

    filled.bus = bus->info.name;
    filled.spec = connection->spec ? connection->spec : "";
    filled.slow = connection->slow < 1 ? 1 : connection->slow;
    if (connection->ssh_host)
        display->remote = open_remote(&filled, panel, &spec, &setup, report);
    else
        display->driver = bus_open(bus, &spec, &target, report);
    if (!display->remote && !display->driver) {
        free(display);
        return NULL;
    }
    display->setup = setup;
    display->simulated = bus->wires == sim_open;
    cgram_frame_init(&display->shown, panel->geometry, CGRAM_CELL_5X8);
    return display;
}

bool cgram_display_close(struct cgram_display *display, struct cgram_report *report)
{
    bool closed = true;

    if (!display)
        return true;
    if (display->driver && display->driver->parting_note && display->known != KNOWN_NOTHING)
        cgram_note(report, CGRAM_NOWHERE, "%s", display->driver->parting_note);
    if (display->driver)
        closed = display->driver->ops->close(display->driver, report);
    else
        remote_close(display->remote);
    free(display);
    return closed;
}

static bool send_frame(struct cgram_display *display, const struct cgram_frame *frame,
                       unsigned flags, struct cgram_report *report)
{
    cgram_change_between(&display->shown, frame, flags, &display->change);
    display->shown = display->change.result;
    return display->driver->ops->send(display->driver, &display->change, report);
}

bool cgram_display_show(struct cgram_display *display, const struct cgram_frame *frame,
                        unsigned flags, struct cgram_report *report)
{
    struct cgram_geometry geometry = display->shown.geometry;
    enum known needed = flags & CGRAM_CHANGE_GLYPHS_ONLY ? KNOWN_GLYPHS : KNOWN_ALL;
    enum known known = frame->cell == display->shown.cell ? display->known : KNOWN_NOTHING;
    struct driver *driver = display->driver;

    if (frame->geometry.columns != geometry.columns || frame->geometry.rows != geometry.rows ||
        frame->geometry.split != geometry.split)
        return cgram_error(report, CGRAM_NOWHERE, "the display was opened for another panel");
    if (!setup_check_cell(&display->setup, frame->cell, report))
        return false;
    if (display->remote) {
        display->shown = *frame;
        display->wanted = needed;
        return remote_show(display->remote, frame, flags, report);
    }

    if (display->known != KNOWN_NOTHING && !cgram_display_alive(display, report))
        return false;
    display->known = KNOWN_NOTHING;
    if (known < needed) {
        enum start how = needed == KNOWN_ALL ? START_CLEARED : START_GLYPHS;

        if (!driver->ops->start(driver, frame->cell, how, report))
            return false;
        cgram_frame_init(&display->shown, geometry, frame->cell);
        known = needed;
    }
    display->wanted = known;
    if (!send_frame(display, frame, flags, report))
        return false;
    display->known = known;
    return true;
}

bool cgram_display_refresh(struct cgram_display *display, struct cgram_report *report)
{
    struct cgram_frame frame = display->shown;
    bool text = display->wanted == KNOWN_ALL;
    struct driver *driver = display->driver;

    if (display->remote)
        return remote_ask(display->remote, REQUEST_REFRESH, report);
    if (display->wanted == KNOWN_NOTHING)
        return true;
    display->known = KNOWN_NOTHING;
    if (!cgram_display_alive(display, report) ||
        !driver->ops->start(driver, frame.cell, text ? START_UNSEEN : START_GLYPHS, report) ||
        !send_frame(display, &frame,
                    CGRAM_CHANGE_EVERYTHING | (text ? 0U : CGRAM_CHANGE_GLYPHS_ONLY), report))
        return false;
    display->known = display->wanted;
    return true;
}

bool cgram_display_can_verify(const struct cgram_display *display)
{
    return display->remote ? remote_can_verify(display->remote) : display->driver->readable;
}

static bool compare_bank(const struct cgram_frame *frame, unsigned controller,
                         const uint8_t image[CGRAM_IMAGE_BYTES], struct cgram_report *report)
{
    const struct cgram_bank *bank = &frame->banks[controller];

    for (unsigned slot = 0; slot < cgram_cell_slots(frame->cell); slot++) {
        struct cgram_bitmap found = cgram_image_load(image, frame->cell, slot);

        for (unsigned row = 0; bank->loaded[slot] && row < cgram_cell_height(frame->cell); row++)
            if (found.rows[row] != bank->slots[slot].rows[row])
                return cgram_error(report, CGRAM_NOWHERE,
                                   "row %u of slot %u%s reads back as %02x, not %02x; check the "
                                   "data and rw wires, or try --slow 4",
                                   row + 1, slot, controller ? " of the lower half" : "",
                                   found.rows[row], bank->slots[slot].rows[row]);
    }
    return true;
}

bool cgram_display_verify(struct cgram_display *display, struct cgram_report *report)
{
    if (!cgram_display_can_verify(display))
        return cgram_error(report, CGRAM_NOWHERE,
                           "this wiring cannot read the display; verifying needs rw= on GPIO or "
                           "on an I2C backpack, and cgram never reads at address 0x3e");
    if (display->remote)
        return remote_ask(display->remote, REQUEST_VERIFY, report);
    if (display->known == KNOWN_NOTHING)
        return cgram_error(report, CGRAM_NOWHERE, "there is nothing on the display to verify");

    for (unsigned i = 0; i < cgram_geometry_controllers(display->shown.geometry); i++) {
        uint8_t image[CGRAM_IMAGE_BYTES];

        if (!display->driver->ops->read(display->driver, i, image, report) ||
            !compare_bank(&display->shown, i, image, report)) {
            display->known = KNOWN_NOTHING;
            return false;
        }
    }
    return true;
}

bool cgram_display_alive(struct cgram_display *display, struct cgram_report *report)
{
    if (display->remote)
        return remote_ask(display->remote, REQUEST_ALIVE, report);
    if (display->driver->ops->alive(display->driver, report))
        return true;
    display->known = KNOWN_NOTHING;
    return false;
}

int cgram_display_descriptor(const struct cgram_display *display)
{
    return display->remote ? remote_descriptor(display->remote) : display->driver->descriptor;
}

bool cgram_display_hold(struct cgram_display *display, const char *wire,
                        struct cgram_report *report)
{
    char request[32];

    if (cgram_wire_pin(wire) == 0)
        return cgram_error(report, CGRAM_NOWHERE, "\"%s\" is not rs, rw, e or d0 to d7", wire);
    if (display->remote) {
        (void)snprintf(request, sizeof request, REQUEST_HOLD "%s", wire);
        return remote_ask(display->remote, request, report);
    }
    if (!display->driver->ops->hold)
        return cgram_error(report, CGRAM_NOWHERE, "on this bus, the device drives the wires");
    display->known = KNOWN_NOTHING;
    return display->driver->ops->hold(display->driver, BIT(spec_find_signal(wire)), report);
}

bool cgram_display_dots(const struct cgram_display *display, const struct cgram_rom *rom,
                        struct cgram_dots *dots)
{
    if (!display->simulated)
        return false;
    if (display->remote)
        cgram_frame_dots(&display->shown, rom, false, dots);
    else
        cgram_model_dots(display->driver->model, rom, false, dots);
    return true;
}
