/* Replaces a file in one step. */
#include "system/internal.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40,
    MAX_TEMPORARY_NAMES = 100
};

static size_t folder_size(const char *path)
{
    const char *slash = strrchr(path, '/');

    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* The helpers below return 0 or an errno value. */
static int write_all(int descriptor, const char *bytes, size_t size)
{
    return system_write_all(descriptor, bytes, size) ? 0 : errno;
}

static int close_after(int descriptor, int error)
{
    return close(descriptor) != 0 && !error ? errno : error;
}

/* The open descriptor that the path names, or -1. Replacing the file behind one would cut it off
 * from the shell that redirected it. */
static int named_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};

    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        size_t size = strlen(folders[i]);

        if (strncmp(path, folders[i], size) == 0 && path[size] >= '0' && path[size] <= '9')
            return (int)strtol(path + size, NULL, 10);
    }
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0 ? STDOUT_FILENO : -1;
}

/* Unlike realpath(), this also follows a link to a file that does not exist yet. */
static int follow_links(char path[PATH_MAX])
{
    for (int links = 0; named_descriptor(path) < 0; links++) {
        char target[PATH_MAX];
        ssize_t size = readlink(path, target, sizeof target);

        if (size <= 0)
            break;
        if (links == MAX_LINKS)
            return ELOOP;
        size_t kept = target[0] == '/' ? 0 : folder_size(path);
        if (kept + (size_t)size >= PATH_MAX)
            return ENAMETOOLONG;
        memcpy(path + kept, target, (size_t)size);
        path[kept + (size_t)size] = '\0';
    }
    return 0;
}

static int copy_owner_and_mode(int descriptor, const struct stat *old)
{
    /* Only root may change a file's owner. For other users, the save goes on without that. */
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0 && errno == EIO)
        return errno;
    /* FAT has no modes to keep. */
    return fchmod(descriptor, old->st_mode & 07777) != 0 && errno == EIO ? errno : 0;
}

static int replace(const char *path, const struct stat *old, const char *bytes, size_t size)
{
    char temporary[PATH_MAX + 64];
    int descriptor = -1;

    for (int attempt = 0; descriptor < 0; attempt++) {
        snprintf(temporary, sizeof temporary, "%.*s.cgram-%ld-%d.tmp", (int)folder_size(path), path,
                 (long)getpid(), attempt);
        descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, old ? 0600 : 0666);
        if (descriptor < 0 && (errno != EEXIST || attempt == MAX_TEMPORARY_NAMES))
            return errno;
    }
    int error = write_all(descriptor, bytes, size);
    if (!error && old)
        error = copy_owner_and_mode(descriptor, old);
    /* Waiting for the disk matters only where a power cut could lose an older file. */
    if (!error && old && fsync(descriptor) != 0 && errno != EINVAL)
        error = errno;
    error = close_after(descriptor, error);
    if (!error && rename(temporary, path) != 0)
        error = errno;
    if (error)
        unlink(temporary);
    return error;
}

static int write_to(const char *given, const char *bytes, size_t size)
{
    char path[PATH_MAX];
    struct stat old;

    if ((size_t)snprintf(path, sizeof path, "%s", given) >= sizeof path)
        return ENAMETOOLONG;
    int error = follow_links(path);
    if (error)
        return error;
    if (named_descriptor(path) >= 0)
        return write_all(named_descriptor(path), bytes, size);
    if (stat(path, &old) != 0)
        return errno == ENOENT ? replace(path, NULL, bytes, size) : errno;
    if (!S_ISREG(old.st_mode)) {
        int descriptor = open(path, O_WRONLY | O_CLOEXEC | O_NOCTTY);

        return descriptor < 0 ? errno : close_after(descriptor, write_all(descriptor, bytes, size));
    }
    if (file_holds(path, bytes, size))
        return 0;
    /* rename() would replace even a read-only file, so check first. */
    return access(path, W_OK) != 0 ? errno : replace(path, &old, bytes, size);
}

bool system_file_write(const char *path, const void *bytes, size_t size)
{
    errno = write_to(path, bytes, size);
    return errno == 0;
}
