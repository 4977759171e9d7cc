/* The model's pins and clock: edges become bytes, and the panel's timing is checked for each. */
#include "controller.h"
#include "ddram.h"

#include <cgram/instruction.h>
#include <stdlib.h>

struct port {
    struct controller controller;
    bool pulsed; /* the next three hold only after the first pulse */
    uint64_t rose_at, fell_at;
    bool wrote;              /* the last pulse was a write */
    uint8_t earlier_address; /* what a status read gives until the counter has caught up */
};

struct cgram_model {
    struct cgram_panel panel;
    unsigned khz;
    struct port ports[CGRAM_MAX_CONTROLLERS];
    struct cgram_pins pins;
    uint64_t address_changed_at, data_changed_at;
    struct {
        unsigned count;
        uint64_t at, took, needs; /* of the first one */
    } violations[CGRAM_VIOLATION_KINDS];
};

struct cgram_model *cgram_model_new(const struct cgram_panel *panel, unsigned khz)
{
    struct cgram_model *model = calloc(1, sizeof *model);

    if (!model)
        return NULL;
    model->panel = *panel;
    model->khz = khz ? khz : CGRAM_NOMINAL_KHZ;
    for (unsigned i = 0; i < CGRAM_MAX_CONTROLLERS; i++)
        controller_power_on(&model->ports[i].controller, controller_type_of(panel->name));
    return model;
}

void cgram_model_free(struct cgram_model *model)
{
    free(model);
}

static unsigned port_count(const struct cgram_model *model)
{
    return cgram_geometry_controllers(model->panel.geometry);
}

/* Whether at least `needs` has passed since then. If not, that is a violation. */
static bool require(struct cgram_model *model, enum cgram_violation violation, uint64_t now,
                    uint64_t since, uint64_t needs)
{
    if (now - since >= needs)
        return true;
    if (model->violations[violation].count++ == 0) {
        model->violations[violation].at = now;
        model->violations[violation].took = now - since;
        model->violations[violation].needs = needs;
    }
    return false;
}

static bool require_ready(struct cgram_model *model, struct port *port, uint64_t now)
{
    uint64_t busy_until = port->controller.state.busy_until;

    return require(model, CGRAM_VIOLATION_POWER_ON, now, 0, port->controller.type->power_on_ns) &&
           (now >= busy_until ||
            require(model, CGRAM_VIOLATION_BUSY, now, port->fell_at, busy_until - port->fell_at));
}

static void become_busy(const struct cgram_model *model, struct port *port, uint64_t now,
                        bool is_data, uint8_t byte)
{
    uint32_t ns = cgram_timing_execution(&model->panel.timing, is_data, byte, model->khz);
    uint32_t settling = port->controller.settling_ns;

    port->controller.state.busy_until = now + (ns > settling ? ns : settling);
}

/* False while the byte is not whole. */
static bool join_nibbles(struct controller *controller, struct cgram_pins pins, uint8_t *byte)
{
    const struct controller_type *type = controller->type;

    if (!pins.rw && type->nibble && type->nibble(controller, pins.rs, pins.data >> 4))
        return false;
    controller->state.between_nibbles = !controller->state.between_nibbles;
    if (controller->state.between_nibbles)
        controller->high_nibble = pins.data & 0xf0;
    *byte = (uint8_t)(controller->high_nibble | pins.data >> 4);
    return !controller->state.between_nibbles;
}

static void transfer_on_falling_edge(struct cgram_model *model, struct port *port, uint64_t now)
{
    struct cgram_controller *state = &port->controller.state;
    struct cgram_pins pins = model->pins;
    bool status_read = pins.rw && !pins.rs;
    uint8_t byte = pins.data;

    if (!status_read && !require_ready(model, port, now))
        return;
    if ((!state->eight_bit && !join_nibbles(&port->controller, pins, &byte)) || status_read)
        return;
    port->earlier_address = state->address;
    if (pins.rw)
        controller_finish_read(&port->controller);
    else
        controller_write(&port->controller, pins.rs, byte);
    if (!pins.rs)
        port->earlier_address = state->address;
    become_busy(model, port, now, pins.rs, byte);
}

static void enable_falls(struct cgram_model *model, struct port *port, uint64_t now)
{
    const struct cgram_timing *timing = &model->panel.timing;

    require(model, CGRAM_VIOLATION_ENABLE_HIGH, now, port->rose_at, timing->enable_high);
    if (!model->pins.rw)
        require(model, CGRAM_VIOLATION_DATA_SETUP, now, model->data_changed_at, timing->data_setup);
    transfer_on_falling_edge(model, port, now);
    port->fell_at = now;
    port->wrote = !model->pins.rw;
    port->pulsed = true;
}

static void enable_rises(struct cgram_model *model, struct port *port, uint64_t now)
{
    const struct cgram_timing *timing = &model->panel.timing;

    require(model, CGRAM_VIOLATION_ADDRESS_SETUP, now, model->address_changed_at,
            timing->address_setup);
    if (port->pulsed)
        require(model, CGRAM_VIOLATION_ENABLE_CYCLE, now, port->rose_at, timing->enable_cycle);
    port->rose_at = now;
}

/* When pins change together, E falls before the others change, and rises after them. */
void cgram_model_set_pins(struct cgram_model *model, uint64_t ns, struct cgram_pins pins)
{
    const struct cgram_timing *timing = &model->panel.timing;
    struct cgram_pins old = model->pins;
    bool address_changes = pins.rs != old.rs || pins.rw != old.rw;
    bool data_changes = pins.data != old.data;

    for (unsigned i = 0; i < port_count(model); i++) {
        struct port *port = &model->ports[i];
        bool stays_high = old.enable[i] && pins.enable[i];

        if (old.enable[i] && !pins.enable[i])
            enable_falls(model, port, ns);
        if (address_changes && (stays_high || port->pulsed))
            require(model, CGRAM_VIOLATION_ADDRESS_HOLD, ns, stays_high ? ns : port->fell_at,
                    timing->address_hold);
        if (data_changes && port->wrote)
            require(model, CGRAM_VIOLATION_DATA_HOLD, ns, port->fell_at, timing->data_hold);
    }
    if (address_changes)
        model->address_changed_at = ns;
    if (data_changes)
        model->data_changed_at = ns;
    model->pins = pins;
    for (unsigned i = 0; i < port_count(model); i++)
        if (pins.enable[i] && !old.enable[i])
            enable_rises(model, &model->ports[i], ns);
}

static uint8_t status_byte(const struct cgram_model *model, const struct port *port, uint64_t now)
{
    const struct cgram_controller *state = &port->controller.state;

    if (now < state->busy_until)
        return CGRAM_BUSY_FLAG | port->earlier_address;
    if (now < state->busy_until + cgram_timing_address_lag(model->khz))
        return port->earlier_address;
    return state->address;
}

uint8_t cgram_model_read_pins(struct cgram_model *model, uint64_t ns)
{
    for (unsigned i = 0; i < port_count(model) && model->pins.rw; i++) {
        const struct port *port = &model->ports[i];
        const struct cgram_controller *state = &port->controller.state;

        if (!model->pins.enable[i])
            continue;
        require(model, CGRAM_VIOLATION_READ_DELAY, ns, port->rose_at,
                model->panel.timing.read_delay);
        uint8_t byte = model->pins.rs ? port->controller.fetched : status_byte(model, port, ns);
        if (state->eight_bit)
            return byte;
        return (uint8_t)(state->between_nibbles ? byte << 4 : byte & 0xf0);
    }
    /* Nothing drives the pins, and their pull-ups win. */
    return 0xff;
}

void cgram_model_write(struct cgram_model *model, unsigned controller, bool is_data, uint8_t byte)
{
    if (controller < port_count(model))
        controller_write(&model->ports[controller].controller, is_data, byte);
}

void cgram_model_write_at(struct cgram_model *model, uint64_t ns, bool is_data, uint8_t byte)
{
    struct port *port = &model->ports[0];

    if (!require_ready(model, port, ns))
        return;
    controller_write(&port->controller, is_data, byte);
    become_busy(model, port, ns, is_data, byte);
    port->fell_at = ns;
}

const char *cgram_violation_name(enum cgram_violation violation)
{
    static const char *const names[CGRAM_VIOLATION_KINDS] = {
        [CGRAM_VIOLATION_POWER_ON] = "power-on wait",  [CGRAM_VIOLATION_BUSY] = "busy",
        [CGRAM_VIOLATION_ENABLE_CYCLE] = "E cycle",    [CGRAM_VIOLATION_ENABLE_HIGH] = "E high",
        [CGRAM_VIOLATION_ADDRESS_SETUP] = "RS set-up", [CGRAM_VIOLATION_ADDRESS_HOLD] = "RS hold",
        [CGRAM_VIOLATION_DATA_SETUP] = "data set-up",  [CGRAM_VIOLATION_DATA_HOLD] = "data hold",
        [CGRAM_VIOLATION_READ_DELAY] = "read delay",
    };

    return violation < CGRAM_VIOLATION_KINDS ? names[violation] : NULL;
}

unsigned cgram_model_violations(const struct cgram_model *model, enum cgram_violation violation)
{
    return violation < CGRAM_VIOLATION_KINDS ? model->violations[violation].count : 0;
}

bool cgram_model_check(const struct cgram_model *model, struct cgram_report *report)
{
    bool clean = true;

    for (enum cgram_violation kind = 0; kind < CGRAM_VIOLATION_KINDS; kind++)
        if (model->violations[kind].count > 0)
            clean = cgram_error(report, CGRAM_NOWHERE,
                                "timing violation: %s, %u in all; the first, at %llu ns, took "
                                "%llu ns of the %llu ns needed",
                                cgram_violation_name(kind), model->violations[kind].count,
                                (unsigned long long)model->violations[kind].at,
                                (unsigned long long)model->violations[kind].took,
                                (unsigned long long)model->violations[kind].needs);
    return clean;
}

const struct cgram_controller *cgram_model_controller(const struct cgram_model *model,
                                                      unsigned controller)
{
    return controller < port_count(model) ? &model->ports[controller].controller.state : NULL;
}

const char *cgram_model_rom(const struct cgram_model *model)
{
    const struct controller *controller = &model->ports[0].controller;
    const struct rom_choice *roms = controller->type->roms;

    for (size_t i = 0; i < MAX_ROM_CHOICES && roms[i].name; i++)
        if (roms[i].bits == controller->rom_bits)
            return roms[i].name;
    return NULL;
}

/* The glass is wired to lines, so where a cell's code comes from depends on the mode. */
static uint8_t shown_address(const struct controller *controller, struct cgram_geometry geometry,
                             unsigned column, unsigned row)
{
    if (controller_four_lines(controller))
        return ddram_four_line_address(column, row);
    return cgram_geometry_address(geometry, column, row);
}

void cgram_model_dots(const struct cgram_model *model, const struct cgram_rom *rom, bool blink_lit,
                      struct cgram_dots *dots)
{
    struct cgram_geometry geometry = model->panel.geometry;

    *dots = (struct cgram_dots){.columns = geometry.columns,
                                .rows = geometry.rows,
                                .cell = controller_cell(&model->ports[0].controller)};
    for (unsigned row = 0; row < geometry.rows; row++) {
        const struct port *port = &model->ports[cgram_geometry_controller(geometry, row)];

        for (unsigned column = 0; column < geometry.columns; column++)
            dots->cells[row][column] = controller_shows(
                &port->controller, rom, shown_address(&port->controller, geometry, column, row),
                blink_lit);
    }
}
