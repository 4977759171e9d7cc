#include "parallel.h"

#include "trace.h"

#include <stdlib.h>

/* A stray pulse of E may complete an instruction. This is enough for "home", the longest one, at
 * the slowest oscillator. */
#define STRAY_PULSE_NS 5900000
/* Many times the longest instruction. */
#define BUSY_TIMEOUT_NS 100000000

struct parallel {
    struct driver driver;
    struct wires *wires;
    struct trace *trace;
    struct setup setup;
    struct cgram_geometry geometry;
    struct cgram_timing timing;
    unsigned slow_percent;
    const atomic_bool *cancel;
    struct cgram_report *report; /* of the call under way */

    unsigned levels;
    bool holding;
    uint64_t rose, fell; /* the times of E's last edges */
    struct {
        uint64_t ready;  /* when it is ready, even with the slowest oscillator */
        bool polls_busy; /* read the busy flag instead of waiting for `ready` */
        /* the last byte moves the address counter only after the busy flag has fallen */
        bool address_lags;
        uint8_t cursor_instruction; /* sets the address counter to the cursor's cell */
    } controllers[CGRAM_MAX_CONTROLLERS];
};

static uint64_t stretched(const struct parallel *lcd, uint64_t ns)
{
    return ns * lcd->slow_percent / 100;
}

static uint64_t after_stray_pulse(const struct parallel *lcd)
{
    return stretched(
        lcd, later(STRAY_PULSE_NS,
                   cgram_timing_execution(&lcd->timing, false, CGRAM_HOME, CGRAM_SLOWEST_KHZ)));
}

static bool is_8_bit(const struct parallel *lcd)
{
    return lcd->wires->wired & LOW_DATA;
}

static bool set_levels(struct parallel *lcd, unsigned levels, uint64_t not_before)
{
    if (!lcd->wires->ops->set(lcd->wires, levels, not_before, lcd->report))
        return false;
    lcd->levels = levels;
    trace_levels(lcd->trace, lcd->wires->clock, levels);
    return true;
}

static uint64_t hold_time_end(const struct parallel *lcd)
{
    return lcd->fell + stretched(lcd, later(lcd->timing.address_hold, lcd->timing.data_hold));
}

/* One pulse of E. The data may change as E rises, since it is latched as E falls; RS and R/W must
 * settle first. `answer` is NULL for a write. */
static bool pulse(struct parallel *lcd, unsigned controller, unsigned levels, uint64_t not_before,
                  unsigned *answer)
{
    const struct cgram_timing *timing = &lcd->timing;
    struct wires *wires = lcd->wires;
    uint64_t high = stretched(lcd, later(timing->enable_high, timing->data_setup));

    if ((levels ^ lcd->levels) & (BIT(SIGNAL_RS) | BIT(SIGNAL_RW))) {
        if (!set_levels(lcd, levels, hold_time_end(lcd)))
            return false;
    }
    if (wires->clock != lcd->fell)
        not_before = later(not_before, wires->clock + stretched(lcd, timing->address_setup));
    not_before = later(not_before, lcd->rose + stretched(lcd, timing->enable_cycle));
    if (!set_levels(lcd, levels | BIT(SIGNAL_E + controller),
                    later(not_before, hold_time_end(lcd))))
        return false;
    lcd->rose = wires->clock;

    if (answer) {
        uint64_t valid = lcd->rose + later(high, stretched(lcd, timing->read_delay));

        if (!wires->ops->read(wires, valid, answer, lcd->report))
            return false;
        trace_levels(lcd->trace, wires->clock, (lcd->levels & ~ALL_DATA) | (*answer & ALL_DATA));
    }
    if (!set_levels(lcd, levels, lcd->rose + high))
        return false;
    lcd->fell = wires->clock;
    return true;
}

/* The two ends must never drive the data lines at once. So ours become inputs before R/W rises, and
 * outputs only after it has fallen. */
static bool set_data_direction(struct parallel *lcd, bool input)
{
    struct wires *wires = lcd->wires;

    if (input == ((lcd->levels & BIT(SIGNAL_RW)) != 0))
        return true;
    if (!input && !set_levels(lcd, lcd->levels & ~BIT(SIGNAL_RW), hold_time_end(lcd)))
        return false;
    if (input && !set_levels(lcd, lcd->levels, hold_time_end(lcd)))
        return false;
    return !wires->ops->set_data_direction ||
           wires->ops->set_data_direction(wires, input, lcd->report);
}

static bool read_byte(struct parallel *lcd, unsigned controller, bool is_data, uint64_t not_before,
                      uint8_t *byte)
{
    /* An expander with no direction register can read only the lines that it sets high. */
    unsigned levels = ALL_DATA | BIT(SIGNAL_RW) | (is_data ? BIT(SIGNAL_RS) : 0);
    unsigned first = 0, second = 0;

    if (!set_data_direction(lcd, true) || !pulse(lcd, controller, levels, not_before, &first))
        return false;
    if (!is_8_bit(lcd)) {
        if (!pulse(lcd, controller, levels, 0, &second))
            return false;
        first = (first & HIGH_DATA) | (second & HIGH_DATA) >> 4;
    }
    *byte = (uint8_t)(first >> SIGNAL_D0);
    return true;
}

/* Finds when the controller can take its next byte. */
static bool await(struct parallel *lcd, unsigned controller, uint64_t *ready)
{
    uint64_t limit = 0;

    *ready = lcd->controllers[controller].ready;
    if (!lcd->controllers[controller].polls_busy)
        return true;
    for (;;) {
        /* This process may have been paused, so only a read that starts after the limit can
         * fail. */
        bool overdue = limit != 0 && lcd->wires->clock > limit;
        uint8_t status = 0;

        if (!read_byte(lcd, controller, false, 0, &status))
            return false;
        if (!(status & CGRAM_BUSY_FLAG))
            break;
        if (overdue)
            return cgram_error(lcd->report, CGRAM_NOWHERE,
                               "the busy flag is stuck; check the display's power and its rw and "
                               "d7 wires, or tie R/W low and leave rw= out");
        if (limit == 0)
            limit = lcd->wires->clock + stretched(lcd, BUSY_TIMEOUT_NS);
    }
    *ready = lcd->rose;
    if (lcd->controllers[controller].address_lags)
        *ready += stretched(lcd, cgram_timing_address_lag(CGRAM_SLOWEST_KHZ));
    return true;
}

static void expect_busy(struct parallel *lcd, unsigned controller, bool is_data, uint8_t byte)
{
    uint32_t ns = cgram_timing_execution(&lcd->timing, is_data, byte, CGRAM_SLOWEST_KHZ);

    lcd->controllers[controller].ready = lcd->fell + stretched(lcd, ns);
    lcd->controllers[controller].address_lags = is_data;
}

static bool write_byte(struct parallel *lcd, unsigned controller, bool is_data, uint8_t byte)
{
    unsigned rs = is_data ? BIT(SIGNAL_RS) : 0;
    uint64_t ready = 0;

    if (!await(lcd, controller, &ready) || !set_data_direction(lcd, false) ||
        !pulse(lcd, controller, rs | (unsigned)byte << SIGNAL_D0, ready, NULL))
        return false;
    if (!is_8_bit(lcd) && !pulse(lcd, controller, rs | (byte & 0xfU) << SIGNAL_D4, 0, NULL))
        return false;
    expect_busy(lcd, controller, is_data, byte);
    return true;
}

static bool write_instruction(struct parallel *lcd, unsigned controller, unsigned instruction)
{
    return write_byte(lcd, controller, false, (uint8_t)instruction);
}

static bool flush(struct parallel *lcd)
{
    return !lcd->wires->ops->flush || lcd->wires->ops->flush(lcd->wires, lcd->report);
}

static bool hold(struct driver *driver, unsigned levels, struct cgram_report *report)
{
    struct parallel *lcd = (struct parallel *)driver;

    lcd->report = report;
    if (levels & ~lcd->wires->wired)
        return cgram_error(report, CGRAM_NOWHERE, "this wiring has no such wire");
    lcd->holding = levels != 0;
    /* If E was held high, its fall sends a stray nibble. The next start recovers from that. */
    if (!set_levels(lcd, lcd->levels & ~ENABLES, lcd->controllers[0].ready))
        return false;
    lcd->fell = lcd->wires->clock;
    for (unsigned i = 0; i < CGRAM_MAX_CONTROLLERS; i++)
        lcd->controllers[i].ready = lcd->fell + after_stray_pulse(lcd);
    if (!set_data_direction(lcd, false) ||
        !set_levels(lcd, levels & ~ENABLES, hold_time_end(lcd)) ||
        !set_levels(lcd, levels, lcd->controllers[0].ready))
        return false;
    /* E must stay high long enough for a valid pulse, even if it is released at once. */
    lcd->controllers[0].ready = lcd->wires->clock + stretched(lcd, lcd->timing.enable_cycle);
    return flush(lcd);
}

/* The busy flag can be read only once the controller knows the bus's width. */
static bool start_controller(struct parallel *lcd, unsigned controller,
                             const struct start_write *writes, size_t count)
{
    uint64_t *ready = &lcd->controllers[controller].ready;
    bool *polls_busy = &lcd->controllers[controller].polls_busy;

    *polls_busy = false;
    if (!set_data_direction(lcd, false))
        return false;
    for (const struct start_write *write = writes; write < writes + count; write++) {
        if (write->is_pulse
                ? !pulse(lcd, controller, (unsigned)write->byte << SIGNAL_D0, *ready, NULL)
                : !write_byte(lcd, controller, write->is_data, write->byte))
            return false;
        /* The busy flag covers only execution times, and not a step's longer wait. */
        uint64_t done = lcd->fell + stretched(lcd, write->wait_ns);
        *polls_busy =
            !write->is_pulse && done <= *ready && lcd->driver.readable && lcd->wires->fast_reads;
        *ready = done;
    }
    return true;
}

static bool start(struct driver *driver, enum cgram_cell cell, enum start how,
                  struct cgram_report *report)
{
    struct parallel *lcd = (struct parallel *)driver;
    struct start_write writes[MAX_START_WRITES];
    size_t count = setup_writes(&lcd->setup, is_8_bit(lcd) ? INTERFACE_8_BIT : INTERFACE_4_BIT,
                                cell, how, writes);

    lcd->report = report;
    if (lcd->holding && !hold(driver, 0, report))
        return false;
    for (unsigned i = 0; i < cgram_geometry_controllers(lcd->geometry); i++)
        if (!start_controller(lcd, i, writes, count))
            return false;
    return flush(lcd);
}

/* Leaves the address counter in DDRAM, so that the next program's text does not go into CGRAM.
 * Returns false. */
static bool abort_change(struct parallel *lcd)
{
    for (unsigned i = 0; i < cgram_geometry_controllers(lcd->geometry); i++)
        if (!write_instruction(lcd, i, CGRAM_SET_DDRAM_ADDRESS))
            return false;
    flush(lcd);
    return false;
}

static bool send(struct driver *driver, const struct cgram_change *change,
                 struct cgram_report *report)
{
    struct parallel *lcd = (struct parallel *)driver;
    struct cgram_write writes[CGRAM_MAX_WRITES];
    size_t count = cgram_panel_writes(&lcd->setup.panel, change, writes);
    struct cgram_cursor cursor = change->result.cursor;

    lcd->report = report;
    for (size_t i = 0; i < count; i++) {
        if (!check_not_cancelled(lcd->cancel, report))
            return abort_change(lcd);
        if (!write_byte(lcd, writes[i].controller, writes[i].is_data, writes[i].byte))
            return false;
    }
    lcd->controllers[cgram_geometry_controller(lcd->geometry, cursor.row)].cursor_instruction =
        cgram_panel_address(&lcd->setup.panel, cursor.column, cursor.row);
    return flush(lcd);
}

static bool read_cgram(struct driver *driver, unsigned controller, uint8_t image[CGRAM_IMAGE_BYTES],
                       struct cgram_report *report)
{
    struct parallel *lcd = (struct parallel *)driver;
    uint64_t lag = stretched(lcd, cgram_timing_address_lag(CGRAM_SLOWEST_KHZ));

    lcd->report = report;
    if (!write_instruction(lcd, controller, CGRAM_SET_CGRAM_ADDRESS))
        return false;
    for (unsigned i = 0; i < CGRAM_IMAGE_BYTES; i++) {
        uint64_t ready = 0;

        if (!await(lcd, controller, &ready) ||
            !read_byte(lcd, controller, true, ready + lag, &image[i]))
            return false;
        expect_busy(lcd, controller, true, 0);
    }
    return write_instruction(lcd, controller,
                             CGRAM_SET_DDRAM_ADDRESS |
                                 lcd->controllers[controller].cursor_instruction) &&
           flush(lcd);
}

static bool alive(struct driver *driver, struct cgram_report *report)
{
    struct wires *wires = ((struct parallel *)driver)->wires;

    return !wires->ops->alive || wires->ops->alive(wires, report);
}

static bool close_driver(struct driver *driver, struct cgram_report *report)
{
    struct parallel *lcd = (struct parallel *)driver;

    if (lcd->holding)
        hold(driver, 0, NULL);
    lcd->wires->ops->close(lcd->wires);
    bool written = trace_close(lcd->trace, report);
    free(lcd);
    return written;
}

struct driver *parallel_driver_new(struct wires *wires, const struct target *target,
                                   struct cgram_report *report)
{
    static const struct driver_ops ops = {start, send, read_cgram, hold, alive, close_driver};
    struct parallel *lcd = malloc(sizeof *lcd);

    if (!lcd) {
        wires->ops->close(wires);
        cgram_out_of_memory(report);
        return NULL;
    }
    *lcd = (struct parallel){
        .driver = {&ops, wires->ops->read && wires->wired & BIT(SIGNAL_RW), wires->closing_note,
                   wires->descriptor, wires->model},
        .wires = wires,
        .setup = *target->setup,
        .geometry = target->setup->panel.geometry,
        .timing = target->setup->panel.timing,
        .slow_percent = (unsigned)(target->slow * 100 + 0.5),
        .cancel = target->cancel,
        .rose = wires->clock,
        .fell = wires->clock,
    };
    /* The module may have been powered only now, together with the device. Also, opening the wires
     * may have ended a pulse that a killed cgram began. */
    for (unsigned i = 0; i < CGRAM_MAX_CONTROLLERS; i++)
        lcd->controllers[i].ready =
            wires->clock + later(stretched(lcd, lcd->setup.type->power_on_ns) - wires->powered_ns,
                                 after_stray_pulse(lcd));

    if (lcd->setup.rom && lcd->setup.rom->needs_8_bit && !is_8_bit(lcd) && !wires->model)
        cgram_warning(report, CGRAM_NOWHERE,
                      "the datasheet allows ROM %s only on an 8-bit bus; if the display shows "
                      "other characters, wire d0 to d3 too",
                      lcd->setup.rom->name);
    if (target->trace) {
        lcd->trace = trace_open(target->trace, wires->wired, wires->clock, report);
        if (!lcd->trace) {
            close_driver(&lcd->driver, report);
            return NULL;
        }
    }
    return &lcd->driver;
}
