/* Reads the slots back from a display, for --verify. */
#ifndef CGRAM_LIVE_VERIFY_H
#define CGRAM_LIVE_VERIFY_H

#include "driver.h"

/* An error unless each loaded slot holds what the frame says. The driver must be `readable`. */
bool verify_slots(struct driver *driver, const struct cgram_frame *frame,
                  struct cgram_report *report);

#endif
