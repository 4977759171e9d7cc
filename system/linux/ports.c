#include "system/system.h"

#include <errno.h>
#include <grp.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#define PORT_NUMBERS 64

static const struct {
    const char *stem;
    const char *product; /* from the port's folder in /sys */
} families[] = {
    {"ttyACM", "device/../product"},
    {"ttyUSB", "device/../../product"},
};

void system_serial_list(void (*found)(void *context, const char *path, const char *about,
                                      int failure),
                        void *context)
{
    for (size_t i = 0; i < sizeof families / sizeof *families; i++) {
        for (unsigned number = 0; number < PORT_NUMBERS; number++) {
            char path[32], product[96], about[160] = "";

            (void)snprintf(path, sizeof path, "/dev/%s%u", families[i].stem, number);
            int failure = access(path, R_OK | W_OK) == 0 ? 0 : errno;
            if (failure == ENOENT)
                continue;
            (void)snprintf(product, sizeof product, "/sys/class/tty/%s%u/%s", families[i].stem,
                           number, families[i].product);
            int descriptor = system_file_open(product);
            bool named = descriptor >= 0 && system_read(descriptor, about, sizeof about - 1) > 0;

            if (descriptor >= 0)
                close(descriptor);
            found(context, path, named ? about : "USB serial port", failure);
        }
    }
}

void system_explain_denial(const char *path, char *text, size_t size)
{
    struct stat status;
    struct group entry, *group = NULL;
    char names[4096];

    if (stat(path, &status) == 0 && status.st_gid != 0 && status.st_mode & S_IWGRP)
        getgrgid_r(status.st_gid, &entry, names, sizeof names, &group);
    if (group)
        (void)snprintf(text, size,
                       "permission denied; join its group with `sudo usermod -aG %s $USER`, and "
                       "log in again",
                       group->gr_name);
    else
        (void)snprintf(text, size,
                       "permission denied; install cgram's udev rule, 55-cgram.rules, and join "
                       "the group that it names");
}
