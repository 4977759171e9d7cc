#include "system/system.h"

#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>

_Static_assert(SYSTEM_PATH_BYTES >= PATH_MAX, "realpath() needs the room");

const char system_separators[] = "/";

bool system_file_find(const char *path, struct system_file *file)
{
    struct stat status;

    if (stat(path, &status) != 0)
        return false;
    *file = (struct system_file){
        .regular = S_ISREG(status.st_mode),
        .mode = status.st_mode,
        .volume = (uint64_t)status.st_dev,
        .number = status.st_ino,
        .size = (uint64_t)status.st_size,
        .modified =
            (uint64_t)status.st_mtim.tv_sec * SYSTEM_SECOND + (uint64_t)status.st_mtim.tv_nsec,
    };
    return true;
}

int system_file_open(const char *path)
{
    return open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
}

size_t system_root_size(const char *path)
{
    return *path == '/';
}

bool system_real_path(const char *path, char real[SYSTEM_PATH_BYTES])
{
    return realpath(path, real) != NULL;
}
