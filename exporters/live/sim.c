/* Wires to the controller model, at its slowest oscillator and on a virtual clock.
 *
 * The spec can wire it wrongly, to show what a fault looks like. "d4=d5,d5=d4" says which signal
 * each of the module's pins really gets. "d6=low" or "d6=high" says that the pin is stuck. */
#include "sim.h"

#include <stdlib.h>
#include <string.h>

/* About what a quick GPIO takes. */
#define EDGE_NS 100

enum {
    STUCK_LOW = SIGNAL_COUNT,
    STUCK_HIGH
};

struct sim {
    struct wires wires;
    struct cgram_model *model;
    unsigned sources[SIGNAL_COUNT];
    bool miswired;
};

static bool set(struct wires *wires, unsigned sent, uint64_t not_before,
                struct cgram_report *report)
{
    struct sim *sim = (struct sim *)wires;
    unsigned levels = 0;

    (void)report;
    sent = (sent & wires->wired) | BIT(STUCK_HIGH);
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (sent & BIT(sim->sources[signal]))
            levels |= BIT(signal);
    wires->clock = later(wires->clock + EDGE_NS, not_before);
    cgram_model_set_pins(sim->model, wires->clock,
                         (struct cgram_pins){
                             .rs = levels & BIT(SIGNAL_RS),
                             .rw = levels & BIT(SIGNAL_RW),
                             .enable = {levels & BIT(SIGNAL_E), levels & BIT(SIGNAL_E2)},
                             .data = (uint8_t)(levels >> SIGNAL_D0),
                         });
    return true;
}

static bool flush(struct wires *wires, struct cgram_report *report)
{
    const struct sim *sim = (struct sim *)wires;

    return sim->miswired || cgram_model_check(sim->model, report);
}

static bool read_data(struct wires *wires, uint64_t not_before, unsigned *levels,
                      struct cgram_report *report)
{
    (void)report;
    wires->clock = later(wires->clock, not_before);
    *levels = (unsigned)cgram_model_read_pins(((struct sim *)wires)->model, wires->clock)
              << SIGNAL_D0;
    return true;
}

static void close_sim(struct wires *wires)
{
    cgram_model_free(((struct sim *)wires)->model);
    free(wires);
}

static bool find_source(const char *name, unsigned *source, struct cgram_report *report)
{
    for (*source = 0; *source <= STUCK_HIGH; ++*source) {
        const char *stuck = *source == STUCK_LOW ? "low" : "high";

        if (strcmp(name, *source < SIGNAL_COUNT ? signal_name(*source) : stuck) == 0)
            return true;
    }
    return cgram_error(report, CGRAM_NOWHERE, "\"%s\" is not a signal, low or high", name);
}

struct wires *sim_open(const struct spec *spec, const struct target *target,
                       struct cgram_report *report)
{
    static const struct wires_ops ops = {
        .set = set, .flush = flush, .read = read_data, .close = close_sim};
    struct sim *sim = calloc(1, sizeof *sim);

    if (sim)
        sim->model = cgram_model_new(&target->setup->panel, CGRAM_SLOWEST_KHZ);
    if (!sim || !sim->model) {
        free(sim);
        cgram_out_of_memory(report);
        return NULL;
    }
    sim->wires = (struct wires){
        .ops = &ops,
        .wired = BIT(SIGNAL_E) | BIT(SIGNAL_RS) | BIT(SIGNAL_RW) | HIGH_DATA,
        .descriptor = -1,
        .model = sim->model,
    };
    if (cgram_geometry_controllers(target->setup->panel.geometry) > 1)
        sim->wires.wired |= BIT(SIGNAL_E2);
    sim->miswired = spec->wired != 0;
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++) {
        sim->sources[signal] = signal;
        if (spec->wired & BIT(signal) &&
            !find_source(spec->values[signal], &sim->sources[signal], report)) {
            close_sim(&sim->wires);
            return NULL;
        }
    }
    return &sim->wires;
}
