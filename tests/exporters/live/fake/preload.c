/* Replaces libc's calls on devices, through LD_PRELOAD. Their paths lead into the bench's folder
 * instead, so a test can never reach real hardware. In that folder, a plain file stands for a
 * device and a link for a terminal. */
#include "devices.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#define DEVICE_MAJOR 4000

static const struct {
    const char *start;
    unsigned kind;
} redirects[] = {
    {"/dev/gpiochip", GPIO_CHIP},  {"/dev/i2c-", I2C_BUS},
    {"/dev/ttyACM", STREAM},       {"/dev/ttyUSB", STREAM},
    {"/dev/lcd", STREAM},          {"/sys/bus/gpio/", NOT_OURS},
    {"/sys/class/tty/", NOT_OURS}, {"/sys/class/i2c-dev/", NOT_OURS},
};

struct target {
    const char *path;
    unsigned kind;
    char moved[PATH_MAX];
};

static void locate(struct target *target, const char *path)
{
    target->path = path;
    target->kind = NOT_OURS;
    for (size_t i = 0; i < sizeof redirects / sizeof *redirects; i++) {
        if (strncmp(path, redirects[i].start, strlen(redirects[i].start)) == 0) {
            (void)snprintf(target->moved, sizeof target->moved, "%s%s", getenv(BENCH_FOLDER), path);
            target->path = target->moved;
            target->kind = redirects[i].kind;
        }
    }
}

static long result(long value)
{
    if (value >= 0)
        return value;
    errno = (int)-value;
    return -1;
}

static int refusal(const struct target *target)
{
    if (target->kind == NOT_OURS)
        return 0;
    if (the_bench()->unplugged || faccessat(AT_FDCWD, target->path, F_OK, 0) != 0)
        return -ENOENT;
    return the_bench()->denied ? -EACCES : 0;
}

static int open_path(const char *path, int flags, mode_t mode)
{
    struct target target;

    locate(&target, path);
    if (refusal(&target))
        return (int)result(refusal(&target));
    int descriptor = openat(AT_FDCWD, target.path, flags, mode);
    if (descriptor >= 0)
        *handle_of(descriptor) = (struct handle){.kind = target.kind};
    if (target.kind == GPIO_CHIP || target.kind == I2C_BUS) {
        the_bench()->opens++;
        bench_power();
    }
    return descriptor;
}

static int stat_path(const char *path, struct stat *status, int flags)
{
    struct target target;

    locate(&target, path);
    int outcome = fstatat(AT_FDCWD, target.path, status, flags);
    if (outcome == 0 && target.kind != NOT_OURS) {
        status->st_mode = S_IFCHR | 0660;
        status->st_rdev = makedev(DEVICE_MAJOR, 0);
    }
    return outcome;
}

#pragma GCC visibility push(default)

/* NOLINTBEGIN(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name):
 * the names are libc's. */
int open(const char *path, int flags, ...)
{
    va_list rest;

    va_start(rest, flags);
    /* NOLINTNEXTLINE(clang-analyzer-valist.Uninitialized): it overlooks the line above. */
    mode_t mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(rest, mode_t) : 0;
    va_end(rest);
    return open_path(path, flags, mode);
}

int __open_2(const char *path, int flags)
{
    return open_path(path, flags, 0);
}

int stat(const char *path, struct stat *status)
{
    return stat_path(path, status, 0);
}

int lstat(const char *path, struct stat *status)
{
    return stat_path(path, status, AT_SYMLINK_NOFOLLOW);
}

/* What a library built against an older glibc calls for those two. */
int __xstat(int version, const char *path, struct stat *status)
{
    (void)version;
    return stat_path(path, status, 0);
}

int __lxstat(int version, const char *path, struct stat *status)
{
    (void)version;
    return stat_path(path, status, AT_SYMLINK_NOFOLLOW);
}

int access(const char *path, int mode)
{
    struct target target;

    locate(&target, path);
    if (refusal(&target))
        return (int)result(refusal(&target));
    return faccessat(AT_FDCWD, target.path, mode, 0);
}

char *realpath(const char *path, char *resolved)
{
    bool is_subsystem = strcmp(path, "/sys/dev/char/4000:0/subsystem") == 0;
    char *found = is_subsystem ? strdup("/sys/bus/gpio") : canonicalize_file_name(path);

    if (!found || !resolved)
        return found;
    (void)snprintf(resolved, PATH_MAX, "%s", found);
    free(found);
    return resolved;
}

int ioctl(int descriptor, unsigned long request, ...)
{
    struct handle *handle = handle_of(descriptor);
    va_list rest;

    va_start(rest, request);
    void *argument = va_arg(rest, void *);
    va_end(rest);
    /* As the kernel does: libgpiod 2 passes some requests as a negative int. */
    request &= UINT_MAX;
    if (handle->kind == GPIO_CHIP || handle->kind == GPIO_LINES)
        return (int)result(gpio_ioctl(descriptor, handle, request, argument));
    if (handle->kind == I2C_BUS)
        return (int)result(i2c_ioctl(handle, request, argument));
    return (int)syscall(SYS_ioctl, descriptor, request, argument);
}

ssize_t write(int descriptor, const void *bytes, size_t size)
{
    const struct handle *handle = handle_of(descriptor);
    int fault = handle->kind == I2C_BUS || handle->kind == STREAM ? bench_fault() : 0;

    if (fault > 0)
        return result(-fault);
    if (fault == FAULT_SHORT)
        size = size / 2 + 1;
    if (handle->kind == I2C_BUS)
        return result(i2c_write(handle, bytes, size));
    if (handle->kind == STREAM && the_bench()->writes < BENCH_WRITES)
        the_bench()->sent[the_bench()->writes++] = (struct event){bench_now(), 0, (int32_t)size};
    return syscall(SYS_write, descriptor, bytes, size);
}

int close(int descriptor)
{
    struct handle *handle = handle_of(descriptor);

    if (handle->kind == GPIO_LINES)
        gpio_release(handle);
    handle->kind = NOT_OURS;
    return (int)syscall(SYS_close, descriptor);
}
/* NOLINTEND(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name) */

#pragma GCC visibility pop
