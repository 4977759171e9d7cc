#include "system/system.h"

#include <errno.h>
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* Each port is there twice. Opening the tty.* one would wait for a modem's carrier. */
#define PORTS "/dev/cu.*"

/* Every Mac has ports for Bluetooth and for debugging. */
static bool is_usb(const char *path)
{
    return strstr(path, "usb") || strstr(path, "USB");
}

void system_serial_list(void (*found)(void *context, const char *path, const char *about,
                                      int failure),
                        void *context)
{
    glob_t ports;

    if (glob(PORTS, 0, NULL, &ports) != 0)
        return;
    for (char **path = ports.gl_pathv; *path; path++)
        if (is_usb(*path))
            found(context, *path, "USB serial port", access(*path, R_OK | W_OK) == 0 ? 0 : errno);
    globfree(&ports);
}

void system_explain_denial(const char *path, char *text, size_t size)
{
    (void)snprintf(text, size, "permission denied; `ls -l %s` shows who may use it", path);
}
