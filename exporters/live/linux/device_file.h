/* Linux's files in /dev and /sys. */
#ifndef CGRAM_LIVE_DEVICE_FILE_H
#define CGRAM_LIVE_DEVICE_FILE_H

#include "exporters/live/device.h"

/* Returns a descriptor, or -1. Refuses an ordinary file, so that a mistyped dev= destroys
 * nothing. */
int device_open(const char *path, int flags, struct cgram_report *report);
/* Reads a small file of /sys. Returns its size, or 0. A zero byte follows. */
size_t device_attribute(char *bytes, size_t size, const char *format, ...) CGRAM_PRINTF(3, 4);

#endif
