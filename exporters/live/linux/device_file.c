#include "device_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

int device_open(const char *path, int flags, struct cgram_report *report)
{
    struct stat status;
    int descriptor = -1;

    errno = ENOTTY;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        do
            descriptor = open(path, flags | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
        while (descriptor < 0 && errno == EINTR);
    }
    if (descriptor < 0)
        device_cannot_open(path, report);
    return descriptor;
}

size_t device_attribute(char *bytes, size_t size, const char *format, ...)
{
    char path[512];
    va_list values;

    va_start(values, format);
    (void)vsnprintf(path, sizeof path, format, values);
    va_end(values);
    int descriptor = open(path, O_RDONLY | O_CLOEXEC);
    ssize_t got = descriptor < 0 ? 0 : read(descriptor, bytes, size - 1);
    size_t count = got < 0 ? 0 : (size_t)got;

    if (descriptor >= 0)
        close(descriptor);
    bytes[count] = '\0';
    return count;
}
