/* The notifier, on inotify. Editors save by renaming a new file over the old one, so a file is
 * watched through its folder. The other folders and links in the path report only their own removal
 * or renaming, so that other work in them does not wake this process. */
#include "system/internal.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#define SELF_EVENTS (IN_DELETE_SELF | IN_MOVE_SELF | IN_DONT_FOLLOW)
#define NAME_EVENTS (IN_CREATE | IN_DELETE | IN_MOVED_FROM | IN_MOVED_TO)
#define FILE_EVENTS (NAME_EVENTS | IN_CLOSE_WRITE | IN_ATTRIB)
#define MAX_LINKS 40

/* One inotify watch, and the name in it that matters. */
struct entry {
    struct entry *next;
    int watch_id;
    bool is_file; /* the name is the last part of the path */
    char name[];  /* in the watched folder, or "" for the watched folder or link itself */
};

struct notifier {
    int descriptor;
    struct entry *entries;
};

static struct notifier *notifier_open(void)
{
    struct notifier *notifier = calloc(1, sizeof *notifier);

    if (!notifier)
        return NULL;
    notifier->descriptor = inotify_init1(IN_CLOEXEC | IN_NONBLOCK);
    if (notifier->descriptor >= 0)
        return notifier;
    free(notifier);
    return NULL;
}

static void notifier_close(struct notifier *notifier)
{
    close(notifier->descriptor);
    free(notifier);
}

static int notifier_descriptor(const struct notifier *notifier)
{
    return notifier->descriptor;
}

static void notifier_clear(struct notifier *notifier)
{
    while (notifier->entries) {
        struct entry *entry = notifier->entries;

        notifier->entries = entry->next;
        inotify_rm_watch(notifier->descriptor, entry->watch_id);
        free(entry);
    }
}

static bool add_entry(struct notifier *notifier, const char *path, uint32_t events,
                      const char *name)
{
    struct entry *entry = malloc(sizeof *entry + strlen(name) + 1);

    if (!entry)
        return false;
    entry->watch_id = inotify_add_watch(notifier->descriptor, path, events | IN_MASK_ADD);
    entry->is_file = events == FILE_EVENTS;
    memcpy(entry->name, name, strlen(name) + 1);
    entry->next = notifier->entries;
    notifier->entries = entry;
    return entry->watch_id >= 0;
}

/* A path that is being resolved a name at a time, as the kernel does it. */
struct path_walk {
    char folder[PATH_MAX]; /* holds no link, and ends in a slash */
    char rest[PATH_MAX];
    unsigned links;
};

static bool enter_link(struct path_walk *walk, const char *link)
{
    char target[PATH_MAX];
    ssize_t size = readlink(link, target, sizeof target);
    size_t rest_size = strlen(walk->rest) + 1;

    if (size <= 0 || (size_t)size + rest_size > sizeof target || ++walk->links > MAX_LINKS)
        return false;
    memmove(walk->rest + size, walk->rest, rest_size);
    memcpy(walk->rest, target, (size_t)size);
    if (*target == '/')
        memcpy(walk->folder, "/", 2);
    return true;
}

static bool take_name(struct path_walk *walk, char name[NAME_MAX + 1])
{
    const char *start = walk->rest + strspn(walk->rest, "/");
    size_t size = strcspn(start, "/");

    if (size == 0 || size > NAME_MAX)
        return false;
    memcpy(name, start, size);
    name[size] = '\0';
    memmove(walk->rest, start + size, strlen(start + size) + 1);
    return true;
}

static bool notifier_add(struct notifier *notifier, const char *path)
{
    struct path_walk walk = {.folder = "./"};
    char name[NAME_MAX + 1], next[PATH_MAX];
    struct stat status;
    /* A folder's removal is reported only when no process has it open. So while the file is
     * missing, each folder is also watched for the next name in the path. */
    bool missing = stat(path, &status) != 0;

    if ((size_t)snprintf(walk.rest, sizeof walk.rest, "%s", path) >= sizeof walk.rest)
        return false;
    if (*path == '/')
        memcpy(walk.folder, "/", 2);
    while (take_name(&walk, name)) {
        bool last = *walk.rest == '\0';

        if ((size_t)snprintf(next, sizeof next, "%s%s", walk.folder, name) + 1 >= sizeof next ||
            ((last || missing) &&
             !add_entry(notifier, walk.folder, last ? FILE_EVENTS : NAME_EVENTS, name)))
            return false;
        if (lstat(next, &status) != 0)
            return errno == ENOENT && (last || missing);
        if (last && !S_ISLNK(status.st_mode))
            return true;
        if (!add_entry(notifier, next, SELF_EVENTS, ""))
            return false;
        if (!S_ISLNK(status.st_mode))
            memcpy(stpcpy(walk.folder, next), "/", 2);
        else if (!enter_link(&walk, next))
            return false;
    }
    return false;
}

static enum notice notice_from(const struct entry *entry, const struct inotify_event *event)
{
    if (event->wd != entry->watch_id || strcmp(event->len ? event->name : "", entry->name) != 0)
        return NOTICE_NONE;
    if (!entry->is_file || event->mask & IN_ATTRIB)
        return NOTICE_MOVED;
    return event->mask & (IN_CLOSE_WRITE | IN_MOVED_TO) ? NOTICE_SAVED : NOTICE_SAVING;
}

static enum notice notifier_take(struct notifier *notifier)
{
    _Alignas(struct inotify_event) char events[4096];
    enum notice strongest = NOTICE_NONE;
    ssize_t size = read(notifier->descriptor, events, sizeof events);

    for (ssize_t at = 0; at < size;) {
        const struct inotify_event *event = (const void *)(events + at);

        if (event->mask & IN_Q_OVERFLOW)
            strongest = NOTICE_SAVED;
        for (const struct entry *entry = notifier->entries; entry; entry = entry->next)
            if (notice_from(entry, event) > strongest)
                strongest = notice_from(entry, event);
        at += (ssize_t)(sizeof *event + event->len);
    }
    return strongest;
}

const struct notifier_ops notifier_ops = {notifier_open, notifier_close, notifier_descriptor,
                                          notifier_add,  notifier_clear, notifier_take};
