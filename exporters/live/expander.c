/* An expander sets its pins after each byte of a transfer, so one transfer carries a whole update
 * and the bus clock does the timing. */
#include "expander.h"

#include "pace.h"
#include "system/system.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Shorter waits repeat the last state, which is quicker than a new transfer and a sleep. */
#define LONGEST_PADDING_NS 200000

/* IOCON's bit that keeps the register from advancing. On an MCP23017 it then alternates between
 * the two ports. */
#define MCP_SEQOP 0x20
#define MCP_IODIR 0x00
/* The address of an MCP23017's IOCON if another program has set its BANK bit. Otherwise it is
 * GPINTENB, where a zero does no harm. */
#define MCP_BANKED_IOCON 0x05

struct kind {
    const char *name;
    unsigned ports;
    int gpio, iocon; /* registers */
};

static const struct kind kinds[] = {
    {"pcf8574", 1, I2C_NO_REGISTER, I2C_NO_REGISTER},
    {"mcp23008", 1, 0x09, 0x05},
    {"mcp23017", 2, 0x12, 0x0a},
};

struct expander {
    struct wires wires;
    struct i2c_port *port;
    const struct kind *kind;
    unsigned pins[SIGNAL_COUNT];
    unsigned idle_levels; /* as spec_idle_levels() gives them */
    unsigned state;       /* of the pins, once the queue is sent */
    uint64_t step_ns;     /* the time to send one state */
    size_t queued;
    uint8_t queue[I2C_MAX_TRANSFER - 2];
};

static unsigned state_of(const struct expander *expander, unsigned levels)
{
    return levels_to_port(levels & expander->wires.wired, expander->pins, 0, 16);
}

static bool ends_in_pulse(const struct expander *expander, const uint8_t *bytes, size_t size)
{
    unsigned ports = expander->kind->ports, state = 0;

    for (size_t at = size - ports; at < size; at++)
        state |= (unsigned)bytes[at] << 8 * (at % ports);
    return state & state_of(expander, ENABLES);
}

/* Writes the bytes to a register, or to a pair in turn, in as few transfers as the port allows. */
static bool write_register(struct expander *expander, int to_register, const uint8_t *bytes,
                           size_t size, struct cgram_report *report)
{
    struct i2c_port *port = expander->port;
    size_t prefix_size = to_register == I2C_NO_REGISTER ? 0 : 1;
    uint8_t transfer[I2C_MAX_TRANSFER];
    unsigned stalls = 0;

    for (size_t done = 0; done < size;) {
        size_t count = size - done < port->max_transfer - prefix_size
                           ? size - done
                           : port->max_transfer - prefix_size;
        size_t taken = 0;

        if (count == 0 || stalls++ > I2C_MAX_STALLS)
            return cgram_error(report, CGRAM_NOWHERE, "%s cannot make the transfers that %s needs",
                               port->path, expander->kind->name);
        /* If cgram is killed between two transfers, E should be low. */
        if (done + count < size && count > 2 * expander->kind->ports &&
            ends_in_pulse(expander, bytes, done + count))
            count -= expander->kind->ports;
        transfer[0] = (uint8_t)((size_t)to_register + done % expander->kind->ports);
        memcpy(transfer + prefix_size, bytes + done, count);
        if (!port->ops->write(port, transfer, prefix_size + count, &taken, report))
            return false;
        if (taken > prefix_size) {
            done += taken - prefix_size;
            stalls = 0;
        }
    }
    return true;
}

static bool flush(struct wires *wires, struct cgram_report *report)
{
    struct expander *expander = (struct expander *)wires;
    size_t size = expander->queued;

    expander->queued = 0;
    return write_register(expander, expander->kind->gpio, expander->queue, size, report);
}

static bool enqueue(struct expander *expander, unsigned state, struct cgram_report *report)
{
    if (expander->queued == sizeof expander->queue && !flush(&expander->wires, report))
        return false;
    for (unsigned i = 0; i < expander->kind->ports; i++)
        expander->queue[expander->queued++] = (uint8_t)(state >> 8 * i);
    expander->state = state;
    expander->wires.clock += expander->step_ns;
    return true;
}

static bool set(struct wires *wires, unsigned levels, uint64_t not_before,
                struct cgram_report *report)
{
    struct expander *expander = (struct expander *)wires;

    if (not_before > wires->clock + LONGEST_PADDING_NS &&
        !pace_sleep(wires, not_before, expander->step_ns, report))
        return false;
    while (wires->clock + expander->step_ns < not_before)
        if (!enqueue(expander, expander->state, report))
            return false;
    return enqueue(expander, state_of(expander, levels | expander->idle_levels), report);
}

/* Pins that the display does not use stay inputs: some boards have buttons there. */
static bool set_data_direction(struct wires *wires, bool input, struct cgram_report *report)
{
    struct expander *expander = (struct expander *)wires;
    unsigned inputs = ~state_of(expander, input ? ~ALL_DATA : ~0U);
    const uint8_t bytes[] = {(uint8_t)inputs, (uint8_t)(inputs >> 8)};

    return expander->kind->gpio == I2C_NO_REGISTER ||
           (flush(wires, report) &&
            write_register(expander, MCP_IODIR, bytes, expander->kind->ports, report));
}

static bool read_data(struct wires *wires, uint64_t not_before, unsigned *levels,
                      struct cgram_report *report)
{
    struct expander *expander = (struct expander *)wires;
    unsigned state = 0;

    if (!flush(wires, report) || !pace_sleep(wires, not_before, expander->step_ns, report))
        return false;
    for (unsigned i = 0; i < expander->kind->ports; i++) {
        uint8_t byte = 0;

        if (!expander->port->ops->read(expander->port, expander->kind->gpio + (int)i, &byte,
                                       report))
            return false;
        state |= (unsigned)byte << 8 * i;
    }
    wires->clock += expander->step_ns;
    *levels = 0;
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (state & state_of(expander, BIT(signal)))
            *levels |= BIT(signal);
    return true;
}

/* A backpack that was unplugged and is back answers as before, but its module is blank. The pin of
 * E shows this: at power-on a PCF8574 has every pin high, and an MCP has every pin an input. */
static bool alive(struct wires *wires, struct cgram_report *report)
{
    struct expander *expander = (struct expander *)wires;
    struct i2c_port *port = expander->port;
    bool has_registers = expander->kind->gpio != I2C_NO_REGISTER;
    unsigned pin = expander->pins[SIGNAL_E];
    uint8_t byte = 0;

    if (!port->ops->read(port, has_registers ? MCP_IODIR + (int)pin / 8 : I2C_NO_REGISTER, &byte,
                         report))
        return false;
    if (!(byte & BIT(pin % 8)) || (!has_registers && expander->state & BIT(pin)))
        return true;
    return cgram_error(report, CGRAM_NOWHERE, "the backpack at 0x%02x on %s has lost its power",
                       port->address, port->path);
}

static void close_expander(struct wires *wires)
{
    struct expander *expander = (struct expander *)wires;

    expander->port->ops->close(expander->port);
    free(expander);
}

static bool prepare(struct expander *expander, uint64_t power_on_ns, struct cgram_report *report)
{
    static const uint8_t zero = 0, sequential_off = MCP_SEQOP;
    const struct kind *kind = expander->kind;
    unsigned idle = state_of(expander, expander->idle_levels);

    /* A PCF8574 starts with every pin high, which to the module is a read. So wait until the module
     * has started, and then end that read by lowering E before the other pins. */
    if (kind->gpio == I2C_NO_REGISTER) {
        system_sleep_until(system_now() + power_on_ns);
        expander->wires.powered_ns = power_on_ns;
        return enqueue(expander, idle | ~state_of(expander, ENABLES | BIT(SIGNAL_BACKLIGHT)),
                       report) &&
               enqueue(expander, idle, report) && flush(&expander->wires, report);
    }
    return (kind->ports == 1 || write_register(expander, MCP_BANKED_IOCON, &zero, 1, report)) &&
           write_register(expander, kind->iocon, &sequential_off, 1, report) &&
           enqueue(expander, idle, report) && set_data_direction(&expander->wires, false, report);
}

static const struct kind *read_spec(const struct spec *spec, unsigned pins[SIGNAL_COUNT],
                                    struct cgram_report *report)
{
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (strcasecmp(spec->values[KEY_EXPANDER], kinds[i].name) == 0)
            return spec_pins(spec, 8 * kinds[i].ports, pins, report) ? &kinds[i] : NULL;
    cgram_error(report, CGRAM_NOWHERE, "--%s: expander= takes pcf8574, mcp23008 or mcp23017",
                spec->bus);
    return NULL;
}

bool expander_check(const struct spec *spec, struct cgram_report *report)
{
    unsigned pins[SIGNAL_COUNT];

    return read_spec(spec, pins, report) != NULL;
}

struct wires *expander_open(struct i2c_port *port, const struct spec *spec, uint64_t power_on_ns,
                            struct cgram_report *report)
{
    static const struct wires_ops ops = {set,       flush, set_data_direction,
                                         read_data, alive, close_expander};
    static const struct wires_ops write_only_ops = {
        .set = set, .flush = flush, .close = close_expander};
    struct expander *expander = calloc(1, sizeof *expander);

    if (!expander) {
        port->ops->close(port);
        cgram_out_of_memory(report);
        return NULL;
    }
    expander->wires = (struct wires){.ops = i2c_port_may_read(port) ? &ops : &write_only_ops,
                                     .wired = spec->wired,
                                     .descriptor = port->descriptor};
    expander->port = port;
    expander->idle_levels = spec_idle_levels(spec);
    expander->kind = read_spec(spec, expander->pins, report);
    if (expander->kind)
        expander->step_ns = SYSTEM_SECOND * I2C_BITS_PER_BYTE * expander->kind->ports / port->hz;
    if (!expander->kind || !prepare(expander, power_on_ns, report)) {
        close_expander(&expander->wires);
        return NULL;
    }
    return &expander->wires;
}
