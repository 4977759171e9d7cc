/* inotify. Editors save by renaming a new file over the old one, so a file is watched through its
 * folder. The folders and links on the way tell only of themselves, so that other work in them
 * wakes nobody. */
#include "system/internal.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <unistd.h>

#define OF_ITSELF (IN_DELETE_SELF | IN_MOVE_SELF | IN_DONT_FOLLOW)
#define OF_NAMES (IN_CREATE | IN_DELETE | IN_MOVED_FROM | IN_MOVED_TO)
#define OF_FILES (OF_NAMES | IN_CLOSE_WRITE | IN_ATTRIB)
#define MAX_LINKS 40

struct mark {
    struct mark *next;
    int number;
    bool is_file; /* the name is the path's last */
    char name[];  /* in that folder, or "" */
};

struct notifier {
    int descriptor;
    struct mark *marks;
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
    while (notifier->marks) {
        struct mark *mark = notifier->marks;

        notifier->marks = mark->next;
        inotify_rm_watch(notifier->descriptor, mark->number);
        free(mark);
    }
}

static bool add_mark(struct notifier *notifier, const char *path, uint32_t events, const char *name)
{
    struct mark *mark = malloc(sizeof *mark + strlen(name) + 1);

    if (!mark)
        return false;
    mark->number = inotify_add_watch(notifier->descriptor, path, events | IN_MASK_ADD);
    mark->is_file = events == OF_FILES;
    memcpy(mark->name, name, strlen(name) + 1);
    mark->next = notifier->marks;
    notifier->marks = mark;
    return mark->number >= 0;
}

/* A path that is being resolved a name at a time, as the kernel does it. */
struct way {
    char folder[PATH_MAX]; /* holds no link, and ends in a slash */
    char rest[PATH_MAX];
    unsigned links;
};

static bool enter_link(struct way *way, const char *link)
{
    char target[PATH_MAX];
    ssize_t size = readlink(link, target, sizeof target);
    size_t rest_size = strlen(way->rest) + 1;

    if (size <= 0 || (size_t)size + rest_size > sizeof target || ++way->links > MAX_LINKS)
        return false;
    memmove(way->rest + size, way->rest, rest_size);
    memcpy(way->rest, target, (size_t)size);
    if (*target == '/')
        memcpy(way->folder, "/", 2);
    return true;
}

static bool take_name(struct way *way, char name[NAME_MAX + 1])
{
    const char *start = way->rest + strspn(way->rest, "/");
    size_t size = strcspn(start, "/");

    if (size == 0 || size > NAME_MAX)
        return false;
    memcpy(name, start, size);
    name[size] = '\0';
    memmove(way->rest, start + size, strlen(start + size) + 1);
    return true;
}

static bool notifier_add(struct notifier *notifier, const char *path)
{
    struct way way = {.folder = "./"};
    char name[NAME_MAX + 1], next[PATH_MAX];
    struct stat status;
    /* A removed folder says so only once no process is in it. So while the file is missing, each
     * folder tells of the next name too. */
    bool missing = stat(path, &status) != 0;

    if ((size_t)snprintf(way.rest, sizeof way.rest, "%s", path) >= sizeof way.rest)
        return false;
    if (*path == '/')
        memcpy(way.folder, "/", 2);
    while (take_name(&way, name)) {
        bool last = *way.rest == '\0';

        if ((size_t)snprintf(next, sizeof next, "%s%s", way.folder, name) + 1 >= sizeof next ||
            ((last || missing) &&
             !add_mark(notifier, way.folder, last ? OF_FILES : OF_NAMES, name)))
            return false;
        if (lstat(next, &status) != 0)
            return errno == ENOENT && (last || missing);
        if (last && !S_ISLNK(status.st_mode))
            return true;
        if (!add_mark(notifier, next, OF_ITSELF, ""))
            return false;
        if (!S_ISLNK(status.st_mode))
            memcpy(stpcpy(way.folder, next), "/", 2);
        else if (!enter_link(&way, next))
            return false;
    }
    return false;
}

static enum notice judge(const struct mark *mark, const struct inotify_event *event)
{
    if (event->wd != mark->number || strcmp(event->len ? event->name : "", mark->name) != 0)
        return NOTICE_NONE;
    if (!mark->is_file || event->mask & IN_ATTRIB)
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
        for (const struct mark *mark = notifier->marks; mark; mark = mark->next)
            if (judge(mark, event) > strongest)
                strongest = judge(mark, event);
        at += (ssize_t)(sizeof *event + event->len);
    }
    return strongest;
}

const struct notifier_ops notifier_ops = {notifier_open, notifier_close, notifier_descriptor,
                                          notifier_add,  notifier_clear, notifier_take};
