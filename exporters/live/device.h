/* What the buses share about devices: writing to one, and telling why one cannot be used. */
#ifndef CGRAM_LIVE_DEVICE_H
#define CGRAM_LIVE_DEVICE_H

#include <cgram/report.h>

/* Writes why opening failed with this errno, and what the user can do. */
void device_explain(const char *path, int failure, char *text, size_t size);
/* These report errno, and return false: the first for opening, the second for later use. */
bool device_cannot_open(const char *path, struct cgram_report *report);
bool device_lost(const char *path, struct cgram_report *report);

/* Writes all the bytes, also after signals and short writes. Fails if the device stalls. */
bool device_write(int descriptor, const char *path, const void *bytes, size_t size,
                  struct cgram_report *report);
/* False once the device has hung up. */
bool device_present(int descriptor, const char *path, struct cgram_report *report);

#endif
