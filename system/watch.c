/* A watch compares each file's identity, size and time with those from before. A notifier tells it
 * when to check. It polls if there is no notifier, or if the notifier cannot watch a path. */
#include "internal.h"

#include <stdlib.h>
#include <string.h>

#define POLL_INTERVAL (100 * SYSTEM_MS)
/* A change is reported once the file has been stable this long, so that it is not read in the
 * middle of a save. */
#define SETTLING_TIME (30 * SYSTEM_MS)

struct watched {
    struct watched *next;
    struct system_file reported, seen; /* all zero for a file that is missing */
    char path[];
};

struct system_watch {
    struct watched *files;
    struct notifier *notifier;
    uint64_t next_check;
};

struct system_watch *system_watch_new(void)
{
    struct system_watch *watch = malloc(sizeof *watch);

    if (watch)
        *watch = (struct system_watch){.notifier = notifier_ops.open ? notifier_ops.open() : NULL,
                                       .next_check = SYSTEM_NEVER};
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

static void stop_notices(struct system_watch *watch)
{
    if (watch->notifier)
        notifier_ops.clear(watch->notifier);
    watch->next_check = SYSTEM_NEVER;
}

static void ask_for_notices(struct system_watch *watch, const char *path)
{
    if (!watch->notifier || !notifier_ops.add(watch->notifier, path))
        watch->next_check = system_now() + POLL_INTERVAL;
}

static struct system_file file_state(const char *path)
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
    ask_for_notices(watch, path);
    file->reported = file->seen = file_state(path);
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
    stop_notices(watch);
}

int watch_descriptor(const struct system_watch *watch)
{
    return watch->notifier ? notifier_ops.descriptor(watch->notifier) : -1;
}

uint64_t watch_deadline(const struct system_watch *watch)
{
    return watch->next_check;
}

bool watch_has_changed(struct system_watch *watch)
{
    enum notice notice = watch->notifier ? notifier_ops.take(watch->notifier) : NOTICE_NONE;
    bool due = system_now() >= watch->next_check;
    bool changed = false, settled = true;

    if (notice == NOTICE_NONE && !due)
        return false;
    stop_notices(watch);
    for (struct watched *file = watch->files; file; file = file->next) {
        ask_for_notices(watch, file->path);

        struct system_file now = file_state(file->path);

        changed |= differ(&now, &file->reported);
        settled &= due && !differ(&now, &file->seen);
        file->seen = now;
    }
    if (notice != NOTICE_SAVED && !(changed && settled)) {
        if (changed)
            watch->next_check =
                system_now() + (notice == NOTICE_SAVING ? POLL_INTERVAL : SETTLING_TIME);
        return false;
    }
    for (struct watched *file = watch->files; file; file = file->next)
        file->reported = file->seen;
    return true;
}
