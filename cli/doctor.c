/* Without a bus, lists the buses that a display could be on. With one, shows test patterns on the
 * display and prints what they should look like. */
#include "connection.h"
#include "diagnostics.h"
#include "exporters/live/discovery.h"
#include "exporters/live/pattern.h"
#include "output.h"
#include "system/system.h"

#include <stdio.h>
#include <string.h>

static const struct flag flags[] = {
    {"panel", 0, "PANEL", "The module: a name or COLSxROWS", INTO(import.overrides.panel)},
    {"pattern", 0, "NAME", "Show only this one: hello, wires or rom", INTO(pattern)},
    {"hold", 0, "WIRE", "Set one wire high, to find it with a meter: rs, rw, e, d0 to d7",
     INTO(hold)},
    {0},
};

/* Wiring faults, each with the spec that gives the simulator that fault. */
static const struct {
    const char *about, *spec;
} faults[] = {
    {"RS stuck low", "rs=low"},
    {"RS stuck high", "rs=high"},
    {"E not connected", "e=low"},
    {"RS and E swapped", "rs=e,e=rs"},
    {"D4 stuck low", "d4=low"},
    {"D5 stuck low", "d5=low"},
    {"D6 stuck low", "d6=low"},
    {"D7 stuck low", "d7=low"},
    {"D4 loose", "d4=high"},
    {"D5 loose", "d5=high"},
    {"D6 loose", "d6=high"},
    {"D7 loose", "d7=high"},
    {"D4 and D5 swapped", "d4=d5,d5=d4"},
    {"D5 and D6 swapped", "d5=d6,d6=d5"},
    {"D6 and D7 swapped", "d6=d7,d7=d6"},
    {"D4 to D7 reversed", "d4=d7,d5=d6,d6=d5,d7=d4"},
};

#define FAULT_COUNT COUNT_OF(faults)

struct doctor {
    struct cgram_report *report;
    struct cgram_module module;
    struct cgram_rom *rom;
    struct cgram_frame frame;
    struct cgram_buffer out;
};

static void list_device(void *context, const struct cgram_device *device)
{
    cgram_buffer_printf(context, "%s: %s\n  --%s %s\n", device->path, device->about, device->bus,
                        device->spec);
    if (strcmp(device->bus, "firmata") == 0)
        cgram_buffer_printf(context, "  --matrix-orbital dev=%s\n", device->path);
    if (strcmp(device->bus, "i2c") == 0)
        cgram_buffer_printf(context,
                            "  --i2c dev=%s,aip31068 (or st7032, us2066) for I2C built in\n",
                            device->path);
    cgram_buffer_printf(context, "  %s\n", *device->problem ? device->problem : "you may use it");
}

static bool list_devices(struct cgram_report *report)
{
    struct cgram_buffer out = {0};

    cgram_discover(list_device, &out);
    if (out.size == 0)
        cgram_buffer_puts(&out,
                          "No GPIO chip, I2C bus, USB serial port or /dev/lcd was found.\n"
                          "I2C needs `sudo modprobe i2c-dev`. On a Raspberry Pi, also turn it on "
                          "in raspi-config.\n"
                          "--ssh HOST reaches a display on another machine; --sim needs none.\n");
    else
        cgram_buffer_puts(&out, "\nGive one of these buses to `cgram doctor` to test a display.\n");
    return output_print(&out, report);
}

static void draw_frame(struct doctor *doctor, const struct cgram_rom *rom)
{
    struct cgram_dots dots;

    cgram_frame_dots(&doctor->frame, rom, false, &dots);
    output_draw(&dots, &doctor->module.panel.colors, &doctor->out);
}

static bool simulate(struct doctor *doctor, const char *spec, struct cgram_buffer *picture)
{
    struct cgram_connection connection = {.spec = spec, .rom = doctor->module.rom};
    struct cgram_display *display =
        cgram_display_open(&connection, &doctor->module.panel, doctor->report);
    struct cgram_dots dots;
    bool shown = display && cgram_display_show(display, &doctor->frame, 0, doctor->report) &&
                 cgram_display_dots(display, doctor->rom, &dots);

    if (shown)
        output_draw(&dots, &doctor->module.panel.colors, picture);
    cgram_display_close(display, NULL);
    return shown && (!picture->failed || cgram_out_of_memory(doctor->report));
}

/* Faults that look alike share a picture. */
static bool draw_faults(struct doctor *doctor)
{
    struct cgram_buffer pictures[FAULT_COUNT] = {0};
    bool drawn = true;

    for (size_t i = 0; i < FAULT_COUNT && drawn; i++)
        drawn = simulate(doctor, faults[i].spec, &pictures[i]);
    cgram_buffer_puts(&doctor->out, "\nWith one fault on a 4-bit bus, just after power-on, the "
                                    "simulator shows:\n");
    for (size_t i = 0; i < FAULT_COUNT; i++) {
        if (drawn && pictures[i].data) {
            cgram_buffer_printf(&doctor->out, "\n%s", faults[i].about);
            for (size_t other = i + 1; other < FAULT_COUNT; other++) {
                if (strcmp(pictures[i].data, cgram_buffer_text(&pictures[other])) != 0)
                    continue;
                cgram_buffer_printf(&doctor->out, ", %s", faults[other].about);
                cgram_buffer_release(&pictures[other]);
            }
            cgram_buffer_printf(&doctor->out, ":\n%s", pictures[i].data);
        }
        cgram_buffer_release(&pictures[i]);
    }
    cgram_buffer_puts(&doctor->out,
                      "\nA blank display, or a row of blocks, may also be the contrast (V0), R/W "
                      "not tied low,\nor the wrong board=. To check a wire with a meter or an LED, "
                      "add --hold WIRE.\n");
    return drawn;
}

static bool draw_roms(struct doctor *doctor)
{
    struct cgram_rom_info info;

    for (size_t i = 0; cgram_rom_at(i, &info); i++) {
        if (strcmp(info.name, "any") == 0 ||
            (doctor->module.chooses_rom && strcmp(info.name, doctor->module.rom) != 0))
            continue;
        struct cgram_rom *rom = cgram_rom_new(info.name, CGRAM_NOWHERE, doctor->report);
        if (!rom)
            return false;
        cgram_buffer_printf(&doctor->out, "\nrom %s: %s\n", info.name, info.about);
        draw_frame(doctor, rom);
        cgram_rom_free(rom);
    }
    cgram_buffer_puts(&doctor->out,
                      doctor->module.chooses_rom
                          ? "\nThis controller has several ROMs, and the file's rom line chooses "
                            "one. To see another here, add rom=NAME to the bus.\n"
                          : "\nIf it is like none of these, use: rom any\n");
    return true;
}

static bool explain(struct doctor *doctor, const struct cgram_pattern *pattern)
{
    cgram_buffer_printf(&doctor->out, "== %s: %s\n", pattern->name, pattern->about);
    if (strcmp(pattern->name, "rom") == 0)
        return draw_roms(doctor);
    cgram_buffer_puts(&doctor->out, "\nThe display should show:\n");
    draw_frame(doctor, doctor->rom);
    if (strcmp(pattern->name, "wires") != 0)
        return true;
    if (doctor->module.has_pins)
        return draw_faults(doctor);
    cgram_buffer_puts(&doctor->out,
                      "\nThis controller has no wires but I2C. If the display stays blank:\n"
                      "- It may have another controller: aip31068 and st7032 share an address.\n"
                      "- An st7032 may need volts=5, or another contrast=.\n"
                      "- An aip31068 may need rgb=, the address of its backlight.\n");
    return true;
}

static void await_enter(const atomic_bool *interrupted)
{
    struct system_source sources[] = {{.event = SYSTEM_INPUT, .descriptor = SYSTEM_STDIN},
                                      {.event = SYSTEM_INTERRUPT}};
    char key = 0;

    do
        system_wait(sources, COUNT_OF(sources), SYSTEM_NEVER);
    while (!atomic_load(interrupted) && system_read(SYSTEM_STDIN, &key, 1) > 0 && key != '\n');
}

static bool pause_for_user(struct doctor *doctor, const atomic_bool *interrupted)
{
    bool asks = system_is_terminal(SYSTEM_STDIN);

    cgram_buffer_puts(&doctor->out, asks ? "\nPress Enter for the next pattern.\n" : "\n");
    if (!output_print(&doctor->out, doctor->report))
        return false;
    if (asks)
        await_enter(interrupted);
    return true;
}

static bool hold_wire(struct doctor *doctor, const struct cgram_connection *connection,
                      const char *wire)
{
    struct cgram_display *display =
        cgram_display_open(connection, &doctor->module.panel, doctor->report);
    bool ok = display && cgram_display_hold(display, wire, doctor->report);

    if (ok) {
        cgram_buffer_printf(&doctor->out,
                            "%s is high: measure from the module's pin 1 to its pin %u. Its other "
                            "connected signal pins should be low.\nPress Enter to end.\n",
                            wire, cgram_wire_pin(wire));
        ok = output_print(&doctor->out, doctor->report);
    }
    if (ok)
        await_enter(connection->cancel);
    return cgram_display_close(display, doctor->report) && ok;
}

static bool show_patterns(struct doctor *doctor, const struct cgram_connection *connection,
                          const char *only)
{
    struct cgram_display *display =
        cgram_display_open(connection, &doctor->module.panel, doctor->report);
    struct cgram_pattern pattern;
    bool ok = display != NULL;

    for (size_t i = 0; ok && cgram_pattern_at(i, &pattern); i++) {
        if (only && strcmp(only, pattern.name) != 0)
            continue;
        if (!only && i > 0 && !pause_for_user(doctor, connection->cancel))
            ok = false;
        cgram_pattern_frame(i, doctor->module.panel.geometry, CGRAM_CELL_5X8, &doctor->frame);
        ok = ok && cgram_display_show(display, &doctor->frame, 0, doctor->report) &&
             explain(doctor, &pattern) && output_print(&doctor->out, doctor->report);
    }
    cgram_buffer_release(&doctor->out);
    return cgram_display_close(display, doctor->report) && ok;
}

static bool is_pattern(const char *name)
{
    struct cgram_pattern pattern;

    for (size_t i = 0; cgram_pattern_at(i, &pattern); i++)
        if (strcmp(pattern.name, name) == 0)
            return true;
    return false;
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    struct doctor doctor = {.report = report};
    struct cgram_connection connection;
    const char *panel = arguments->import.overrides.panel;
    const char *only = arguments->pattern;
    const char *wire = arguments->hold;
    enum exit_status status = connection_read(arguments, &connection);

    if (status != EXIT_DONE)
        return status;
    if (only && !is_pattern(only))
        return usage_error(arguments, "there is no pattern \"%s\"", only);
    if (wire && (only || cgram_wire_pin(wire) == 0))
        return usage_error(arguments, "--hold takes rs, rw, e or d0 to d7, and no --pattern");
    if (!connection.bus && (only || wire || panel || connection.trace))
        return usage_error(arguments, "name the bus to test, such as --i2c addr=0x27");
    if (!connection.bus)
        return list_devices(report) ? EXIT_DONE : EXIT_FAILED;

    /* A display that is not known to work gets the slowest timing. */
    struct cgram_panel named;
    if (!cgram_panel_find(panel ? panel : "16x2", &named, CGRAM_NOWHERE, report) ||
        !cgram_connection_module(&connection, &named, &doctor.module, report))
        return EXIT_FAILED;
    connection.cancel = system_catch_interrupts();
    if (wire)
        return hold_wire(&doctor, &connection, wire) ? EXIT_DONE : EXIT_FAILED;
    doctor.rom = cgram_rom_new(doctor.module.rom, CGRAM_NOWHERE, report);
    bool ok = doctor.rom && show_patterns(&doctor, &connection, only);
    cgram_rom_free(doctor.rom);
    return ok ? EXIT_DONE : EXIT_FAILED;
}

const struct command doctor_command = {
    .name = "doctor",
    .about = "List buses and permissions, or test the display on one",
    .takes_bus = true,
    .flags = {connection_flags, flags},
    .run = run,
};
