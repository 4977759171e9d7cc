#include "system/system.h"

#include <sys/ioctl.h>
#include <unistd.h>

long system_read(int descriptor, void *bytes, size_t size)
{
    return read(descriptor, bytes, size);
}

long system_write(int descriptor, const void *bytes, size_t size)
{
    return write(descriptor, bytes, size);
}

void system_close(int descriptor)
{
    close(descriptor);
}

bool system_is_terminal(int descriptor)
{
    return isatty(descriptor);
}

bool system_takes_escapes(unsigned *columns)
{
    struct winsize size = {0};
    bool is_terminal = ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0;

    *columns = size.ws_col;
    return is_terminal;
}
