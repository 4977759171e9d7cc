/* Checks each call, and passes it to local.c or, for a display on another host, to remote.c. */
#include "display.h"

#include "driver_open.h"
#include "local.h"
#include "remote.h"
#include "sim.h"

#include <stdio.h>
#include <stdlib.h>

struct cgram_display {
    /* One of the two is NULL. */
    struct local *local;
    struct remote *remote;
    struct setup setup;
    bool simulated;
};

static struct local *open_local(const struct cgram_connection *connection, const struct bus *bus,
                                const struct spec *spec, const struct setup *setup,
                                struct cgram_report *report)
{
    struct target target = {
        .setup = setup,
        .bus = connection->bus,
        .slow = connection->slow,
        .trace = connection->trace,
        .cancel = connection->cancel,
    };
    struct driver *driver = driver_open(bus, spec, &target, report);

    return driver ? local_new(driver, setup->panel.geometry, report) : NULL;
}

/* The far end does not get `connection->rom`, so the chosen ROM is added to the spec. */
static struct remote *open_remote(const struct cgram_connection *connection,
                                  const struct cgram_panel *panel, const struct spec *spec,
                                  const struct setup *setup, struct cgram_report *report)
{
    struct cgram_connection with_rom = *connection;
    char text[SPEC_MAX_BYTES + 64];

    if (setup->rom && !spec->values[KEY_ROM][0]) {
        (void)snprintf(text, sizeof text, "%s,rom=%s", connection->spec, setup->rom->name);
        with_rom.spec = text;
    }
    return remote_open(&with_rom, panel, report);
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
    struct cgram_display *display = malloc(sizeof *display);
    if (!display) {
        cgram_out_of_memory(report);
        return NULL;
    }
    struct cgram_connection with_defaults = *connection;

    with_defaults.bus = bus->info.name;
    with_defaults.spec = connection->spec ? connection->spec : "";
    with_defaults.slow = connection->slow < 1 ? 1 : connection->slow;
    *display = (struct cgram_display){.setup = setup, .simulated = bus->wires == sim_open};
    if (connection->ssh_host)
        display->remote = open_remote(&with_defaults, panel, &spec, &setup, report);
    else
        display->local = open_local(&with_defaults, bus, &spec, &setup, report);
    if (display->remote || display->local)
        return display;
    free(display);
    return NULL;
}

bool cgram_display_close(struct cgram_display *display, struct cgram_report *report)
{
    bool closed = true;

    if (!display)
        return true;
    if (display->remote)
        remote_close(display->remote, report);
    else
        closed = local_close(display->local, report);
    free(display);
    return closed;
}

bool cgram_display_show(struct cgram_display *display, const struct cgram_frame *frame,
                        unsigned flags, struct cgram_report *report)
{
    struct cgram_geometry geometry = display->setup.panel.geometry;

    if (frame->geometry.columns != geometry.columns || frame->geometry.rows != geometry.rows ||
        frame->geometry.split != geometry.split)
        return cgram_error(report, CGRAM_NOWHERE, "the display was opened for another panel");
    if (!setup_check_cell(&display->setup, frame->cell, report))
        return false;
    return display->remote ? remote_show(display->remote, frame, flags, report)
                           : local_show(display->local, frame, flags, report);
}

bool cgram_display_refresh(struct cgram_display *display, struct cgram_report *report)
{
    return display->remote ? remote_ask(display->remote, REQUEST_REFRESH, report)
                           : local_refresh(display->local, report);
}

bool cgram_display_can_verify(const struct cgram_display *display)
{
    return display->remote ? remote_can_verify(display->remote)
                           : local_driver(display->local)->readable;
}

bool cgram_display_verify(struct cgram_display *display, struct cgram_report *report)
{
    if (!cgram_display_can_verify(display))
        return cgram_error(report, CGRAM_NOWHERE,
                           "this wiring cannot read the display; verifying needs rw= on GPIO or "
                           "on an I2C backpack, and cgram never reads at address 0x3e");
    return display->remote ? remote_ask(display->remote, REQUEST_VERIFY, report)
                           : local_verify(display->local, report);
}

bool cgram_display_alive(struct cgram_display *display, struct cgram_report *report)
{
    return display->remote ? remote_ask(display->remote, REQUEST_ALIVE, report)
                           : local_alive(display->local, report);
}

int cgram_display_descriptor(const struct cgram_display *display)
{
    return display->remote ? remote_descriptor(display->remote)
                           : local_driver(display->local)->descriptor;
}

bool cgram_display_hold(struct cgram_display *display, const char *wire,
                        struct cgram_report *report)
{
    if (cgram_wire_pin(wire) == 0)
        return cgram_error(report, CGRAM_NOWHERE, "\"%s\" is not rs, rw, e or d0 to d7", wire);
    return display->remote ? remote_hold(display->remote, wire, report)
                           : local_hold(display->local, signal_find(wire), report);
}

bool cgram_display_dots(const struct cgram_display *display, const struct cgram_rom *rom,
                        struct cgram_dots *dots)
{
    if (!display->simulated)
        return false;
    if (display->remote)
        cgram_frame_dots(remote_last_frame(display->remote), rom, false, dots);
    else
        cgram_model_dots(local_driver(display->local)->model, rom, false, dots);
    return true;
}
