/* A watch compares what each path leads to with what it led to before. A notifier tells it when to
 * look. Without one, or where that cannot follow a path, it looks at intervals. */
#include "internal.h"

#include <stdlib.h>
#include <string.h>

#define LOOK_INTERVAL (100 * SYSTEM_MS)
/* A change counts once it has stood this long, so that a file is not read in mid-save. */
#define SETTLING_TIME (30 * SYSTEM_MS)

struct watched {
    struct watched *next;
    struct system_file told, seen; /* all zero for a file that is missing */
    char path[];
};

struct system_watch {
    struct watched *files;
    struct notifier *notifier;
    uint64_t next_look;
};

struct system_watch *system_watch_new(void)
{
    struct system_watch *watch = malloc(sizeof *watch);

    if (watch)
        *watch = (struct system_watch){.notifier = notifier_ops.open ? notifier_ops.open() : NULL,
                                       .next_look = SYSTEM_NEVER};
    return watch;
}

void system_watch_free(struct system_watch *watch)
{
    if (!watch)
        return;
    system_watch_clear(watch);
    if (watch->notifier)
        notifier_ops.close(watch->notifier);
    free(watch);
}

static void forget_ways(struct system_watch *watch)
{
    if (watch->notifier)
        notifier_ops.clear(watch->notifier);
    watch->next_look = SYSTEM_NEVER;
}

static void follow_way(struct system_watch *watch, const char *path)
{
    if (!watch->notifier || !notifier_ops.add(watch->notifier, path))
        watch->next_look = system_now() + LOOK_INTERVAL;
}

static struct system_file look_at(const char *path)
{
    struct system_file file;

    return system_file_find(path, &file) ? file : (struct system_file){0};
}

static bool differ(const struct system_file *one, const struct system_file *other)
{
    return one->volume != other->volume || one->number != other->number ||
           one->size != other->size || one->modified != other->modified || one->mode != other->mode;
}

bool system_watch_add(struct system_watch *watch, const char *path)
{
    struct watched *file = watch->files;

    while (file && strcmp(file->path, path) != 0)
        file = file->next;
    if (file)
        return true;
    file = malloc(sizeof *file + strlen(path) + 1);
    if (!file)
        return false;
    memcpy(file->path, path, strlen(path) + 1);
    follow_way(watch, path);
    file->told = file->seen = look_at(path);
    file->next = watch->files;
    watch->files = file;
    return true;
}

void system_watch_clear(struct system_watch *watch)
{
    while (watch->files) {
        struct watched *file = watch->files;

        watch->files = file->next;
        free(file);
    }
    forget_ways(watch);
}

int watch_descriptor(const struct system_watch *watch)
{
    return watch->notifier ? notifier_ops.descriptor(watch->notifier) : -1;
}

uint64_t watch_deadline(const struct system_watch *watch)
{
    return watch->next_look;
}

bool watch_has_changed(struct system_watch *watch)
{
    enum notice notice = watch->notifier ? notifier_ops.take(watch->notifier) : NOTICE_NONE;
    bool due = system_now() >= watch->next_look;
    bool changed = false, settled = true;

    if (notice == NOTICE_NONE && !due)
        return false;
    forget_ways(watch);
    for (struct watched *file = watch->files; file; file = file->next) {
        follow_way(watch, file->path);

        struct system_file now = look_at(file->path);

        changed |= differ(&now, &file->told);
        settled &= due && !differ(&now, &file->seen);
        file->seen = now;
    }
    if (notice != NOTICE_SAVED && !(changed && settled)) {
        if (changed)
            watch->next_look =
                system_now() + (notice == NOTICE_SAVING ? LOOK_INTERVAL : SETTLING_TIME);
        return false;
    }
    for (struct watched *file = watch->files; file; file = file->next)
        file->told = file->seen;
    return true;
}
