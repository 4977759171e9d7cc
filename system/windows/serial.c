#include "win32.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define DEVICE_FOLDER "\\\\.\\"
#define PORT_LIST "HARDWARE\\DEVICEMAP\\SERIALCOMM"
#define HIGHEST_PORT 256
#define NAME_BYTES 64
/* A write that is held up this long comes back short. */
#define WRITE_MS 1000

static const unsigned rates[] = {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400};

static bool make_raw(HANDLE port, unsigned baud)
{
    /* A read takes what has come, and never waits. */
    COMMTIMEOUTS limits = {.ReadIntervalTimeout = MAXDWORD,
                           .WriteTotalTimeoutMultiplier = 10000 / baud + 1,
                           .WriteTotalTimeoutConstant = WRITE_MS};
    DCB old = {.DCBlength = sizeof old};

    if (!GetCommState(port, &old))
        return fail_with(ENOTTY);
    /* A board with native USB sends nothing until DTR is up. */
    DCB modes = {.DCBlength = sizeof modes,
                 .BaudRate = baud,
                 .fBinary = TRUE,
                 .fDtrControl = DTR_CONTROL_ENABLE,
                 .fRtsControl = RTS_CONTROL_ENABLE,
                 .XonLim = old.XonLim,
                 .XoffLim = old.XoffLim,
                 .ByteSize = 8,
                 .Parity = NOPARITY,
                 .StopBits = ONESTOPBIT,
                 .XonChar = 0x11,
                 .XoffChar = 0x13};

    return (SetCommState(port, &modes) && SetCommTimeouts(port, &limits) &&
            PurgeComm(port, PURGE_RXCLEAR)) ||
           fail_with_last_error();
}

static bool is_standard(unsigned baud)
{
    for (size_t i = 0; i < ARRAYSIZE(rates); i++)
        if (rates[i] == baud)
            return true;
    return fail_with(ERANGE);
}

/* Without the DEVICE_FOLDER prefix, COM10 and up would be taken for files. */
static bool name_device(const char *path, wchar_t wide[SYSTEM_PATH_BYTES])
{
    char device[NAME_BYTES];
    size_t digits = strncasecmp(path, "COM", 3) == 0 ? strspn(path + 3, "0123456789") : 0;

    if (digits == 0 || (path[3 + digits] != '\0' && strcmp(path + 3 + digits, ":") != 0))
        return widen_path(path, wide);
    (void)snprintf(device, sizeof device, DEVICE_FOLDER "%.*s", (int)(3 + digits), path);
    return widen_path(device, wide);
}

int system_serial_open(const char *path, unsigned baud)
{
    wchar_t wide[SYSTEM_PATH_BYTES];

    if (!is_standard(baud) || !name_device(path, wide))
        return -1;

    HANDLE port = CreateFileW(wide, GENERIC_READ | GENERIC_WRITE, 0, NULL, OPEN_EXISTING, 0, NULL);

    if (port == INVALID_HANDLE_VALUE) {
        /* A port's driver gives this error when the port is in use. */
        if (GetLastError() == ERROR_ACCESS_DENIED)
            errno = EBUSY;
        else
            fail_with_last_error();
        return -1;
    }
    if (make_raw(port, baud))
        return descriptor_of(port);
    CloseHandle(port);
    return -1;
}

void system_serial_discard(int descriptor)
{
    PurgeComm(handle_of(descriptor), PURGE_RXCLEAR);
}

/* The registry gives each port under its driver's name for it, such as \Device\USBSER000. */
void system_serial_list(void (*found)(void *context, const char *path, const char *about,
                                      int failure),
                        void *context)
{
    char abouts[HIGHEST_PORT + 1][NAME_BYTES] = {""};
    LSTATUS status = ERROR_SUCCESS;
    HKEY key;

    if (RegOpenKeyExA(HKEY_LOCAL_MACHINE, PORT_LIST, 0, KEY_READ, &key) != ERROR_SUCCESS)
        return;
    for (DWORD i = 0; status == ERROR_SUCCESS || status == ERROR_MORE_DATA; i++) {
        char driver[MAX_PATH], port[NAME_BYTES] = "";

        status = RegEnumValueA(key, i, driver, &(DWORD){sizeof driver}, NULL, NULL, (BYTE *)port,
                               &(DWORD){sizeof port - 1});

        unsigned long number = strncmp(port, "COM", 3) == 0 ? strtoul(port + 3, NULL, 10) : 0;

        if (status == ERROR_SUCCESS && number > 0 && number <= HIGHEST_PORT)
            (void)snprintf(abouts[number], NAME_BYTES, "serial port (%.40s)",
                           strrchr(driver, '\\') ? strrchr(driver, '\\') + 1 : driver);
    }
    RegCloseKey(key);
    for (unsigned number = 1; number <= HIGHEST_PORT; number++) {
        char path[NAME_BYTES];

        (void)snprintf(path, sizeof path, "COM%u", number);
        if (*abouts[number])
            found(context, path, abouts[number], 0);
    }
}

void system_explain_denial(const char *path, char *text, size_t size)
{
    (void)path;
    (void)snprintf(text, size, "access denied; close any serial monitor that has it open");
}
