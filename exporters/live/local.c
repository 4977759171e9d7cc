#include "local.h"

#include "verify.h"

#include <stdlib.h>

/* How much of what the controller holds is known. */
enum known {
    KNOWN_NOTHING, /* it may be in any state */
    KNOWN_GLYPHS,  /* its slots, but not its text */
    KNOWN_ALL,
};

struct local {
    struct driver *driver;
    struct cgram_frame shown;
    enum known known;      /* how much of `shown` the controller is sure to hold */
    enum known to_restore; /* how much of it a refresh writes again, also after a failure */
    struct cgram_change change;
};

struct local *local_new(struct driver *driver, struct cgram_geometry geometry,
                        struct cgram_report *report)
{
    struct local *local = calloc(1, sizeof *local);

    if (!local) {
        driver->ops->close(driver, NULL);
        cgram_out_of_memory(report);
        return NULL;
    }
    local->driver = driver;
    cgram_frame_init(&local->shown, geometry, CGRAM_CELL_5X8);
    return local;
}

bool local_close(struct local *local, struct cgram_report *report)
{
    struct driver *driver = local->driver;

    if (driver->closing_note && local->known != KNOWN_NOTHING)
        cgram_note(report, CGRAM_NOWHERE, "%s", driver->closing_note);
    free(local);
    return driver->ops->close(driver, report);
}

static bool send_frame(struct local *local, const struct cgram_frame *frame, unsigned flags,
                       struct cgram_report *report)
{
    cgram_change_between(&local->shown, frame, flags, &local->change);
    local->shown = local->change.result;
    return local->driver->ops->send(local->driver, &local->change, report);
}

bool local_show(struct local *local, const struct cgram_frame *frame, unsigned flags,
                struct cgram_report *report)
{
    enum known needed = flags & CGRAM_CHANGE_GLYPHS_ONLY ? KNOWN_GLYPHS : KNOWN_ALL;
    enum known known = frame->cell == local->shown.cell ? local->known : KNOWN_NOTHING;
    struct driver *driver = local->driver;

    if (local->known != KNOWN_NOTHING && !local_alive(local, report))
        return false;
    /* Until all is sent, a failure leaves the controller in an unknown state. */
    local->known = KNOWN_NOTHING;
    if (known < needed) {
        enum start how = needed == KNOWN_ALL ? START_CLEARED : START_GLYPHS;

        if (!driver->ops->start(driver, frame->cell, how, report))
            return false;
        cgram_frame_init(&local->shown, frame->geometry, frame->cell);
        known = needed;
    }
    local->to_restore = known;
    if (!send_frame(local, frame, flags, report))
        return false;
    local->known = known;
    return true;
}

bool local_refresh(struct local *local, struct cgram_report *report)
{
    struct cgram_frame frame = local->shown;
    bool with_text = local->to_restore == KNOWN_ALL;
    struct driver *driver = local->driver;

    if (local->to_restore == KNOWN_NOTHING)
        return true;
    local->known = KNOWN_NOTHING;
    if (!local_alive(local, report) ||
        !driver->ops->start(driver, frame.cell, with_text ? START_UNSEEN : START_GLYPHS, report) ||
        !send_frame(local, &frame,
                    CGRAM_CHANGE_EVERYTHING | (with_text ? 0U : CGRAM_CHANGE_GLYPHS_ONLY), report))
        return false;
    local->known = local->to_restore;
    return true;
}

bool local_verify(struct local *local, struct cgram_report *report)
{
    if (local->known == KNOWN_NOTHING)
        return cgram_error(report, CGRAM_NOWHERE, "there is nothing on the display to verify");
    if (verify_slots(local->driver, &local->shown, report))
        return true;
    local->known = KNOWN_NOTHING;
    return false;
}

bool local_alive(struct local *local, struct cgram_report *report)
{
    if (local->driver->ops->alive(local->driver, report))
        return true;
    local->known = KNOWN_NOTHING;
    return false;
}

bool local_hold(struct local *local, unsigned signal, struct cgram_report *report)
{
    if (!local->driver->ops->hold)
        return cgram_error(report, CGRAM_NOWHERE, "on this bus, the device drives the wires");
    local->known = KNOWN_NOTHING;
    return local->driver->ops->hold(local->driver, BIT(signal), report);
}

const struct driver *local_driver(const struct local *local)
{
    return local->driver;
}
