/* Lists the devices in /dev that Linux's buses can use. */
#ifndef CGRAM_LIVE_DEVICE_LIST_H
#define CGRAM_LIVE_DEVICE_LIST_H

/* As system_serial_list(), for one of the buses that only Linux has. */
void device_list(const char *bus,
                 void (*found)(void *context, const char *path, const char *about, int failure),
                 void *context);

#endif
