#include "system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

static const struct {
    unsigned baud;
    speed_t speed;
} rates[] = {
    {1200, B1200},   {2400, B2400},   {4800, B4800},     {9600, B9600},     {19200, B19200},
    {38400, B38400}, {57600, B57600}, {115200, B115200}, {230400, B230400},
};

static bool make_raw(int descriptor, speed_t speed)
{
    struct termios modes;

    if (tcgetattr(descriptor, &modes) < 0)
        return false;
    cfmakeraw(&modes);
    modes.c_iflag &= ~(tcflag_t)(IXOFF | IXANY);
    modes.c_cflag |= CLOCAL | CREAD;
    /* Without HUPCL, DTR stays up on closing, so the next upload does not reset an Arduino. */
    modes.c_cflag &= ~(tcflag_t)(HUPCL | CRTSCTS | CSTOPB);
    return cfsetspeed(&modes, speed) == 0 && tcsetattr(descriptor, TCSANOW, &modes) == 0 &&
           tcflush(descriptor, TCIFLUSH) == 0;
}

int system_serial_open(const char *path, unsigned baud)
{
    size_t count = sizeof rates / sizeof *rates, i = 0;
    struct stat status;
    int descriptor;

    while (i < count && rates[i].baud != baud)
        i++;
    if (i == count || (stat(path, &status) == 0 && S_ISREG(status.st_mode))) {
        errno = i == count ? ERANGE : ENOTTY;
        return -1;
    }
    do
        descriptor = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    while (descriptor < 0 && errno == EINTR);
    if (descriptor < 0 ||
        (flock(descriptor, LOCK_EX | LOCK_NB) == 0 && make_raw(descriptor, rates[i].speed)))
        return descriptor;

    int failure = errno == EWOULDBLOCK ? EBUSY : errno;

    close(descriptor);
    errno = failure;
    return -1;
}

void system_serial_discard(int descriptor)
{
    tcflush(descriptor, TCIFLUSH);
}
