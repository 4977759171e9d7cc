/* A display on this machine. It remembers what the controller holds, so that only changes are sent.
 * Each function is as the one of that name in display.h. */
#ifndef CGRAM_LIVE_LOCAL_H
#define CGRAM_LIVE_LOCAL_H

#include "driver.h"

struct local;

/* Takes over the driver, also when it fails. */
struct local *local_new(struct driver *driver, struct cgram_geometry geometry,
                        struct cgram_report *report);
bool local_close(struct local *local, struct cgram_report *report);

bool local_show(struct local *local, const struct cgram_frame *frame, unsigned flags,
                struct cgram_report *report);
bool local_refresh(struct local *local, struct cgram_report *report);
bool local_verify(struct local *local, struct cgram_report *report);
bool local_alive(struct local *local, struct cgram_report *report);
bool local_hold(struct local *local, unsigned signal, struct cgram_report *report);
const struct driver *local_driver(const struct local *local);

#endif
