#ifndef CGRAM_LIVE_SEARCH_H
#define CGRAM_LIVE_SEARCH_H

/* As system_serial_list(), for one of the buses that only Linux has. */
void search_devices(const char *bus,
                    void (*found)(void *context, const char *path, const char *about, int failure),
                    void *context);

#endif
