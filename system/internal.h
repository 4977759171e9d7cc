/* What the files in this folder and those in each system's folder need from each other. */
#ifndef CGRAM_SYSTEM_INTERNAL_H
#define CGRAM_SYSTEM_INTERNAL_H

#include "system.h"

/* As system_wait(), with no SYSTEM_CHANGE among the sources. It may return early. */
void sources_poll(struct system_source *sources, size_t count, uint64_t deadline);

/* Whether the file holds just these bytes. */
bool file_holds(const char *path, const void *bytes, size_t size);

/* A descriptor that has input when a watched file may have changed, or -1. */
int watch_descriptor(const struct system_watch *watch);
/* When the watch must next check its files, even if its descriptor has no input. */
uint64_t watch_deadline(const struct system_watch *watch);
bool watch_has_changed(struct system_watch *watch);

/* Gets notices of changes from the kernel, so that a watch need not poll. Only Linux has one. */
struct notifier;

/* From the weakest to the strongest. */
enum notice {
    NOTICE_NONE,
    NOTICE_SAVING, /* a file is gone or half written, as in the middle of a save */
    NOTICE_MOVED,  /* a folder or link has changed, so the path may name another file */
    NOTICE_SAVED,
};

struct notifier_ops {
    struct notifier *(*open)(void);
    void (*close)(struct notifier *notifier);
    int (*descriptor)(const struct notifier *notifier);
    /* Watches the file, and each folder and link in its path. False if a change could be missed. */
    bool (*add)(struct notifier *notifier, const char *path);
    void (*clear)(struct notifier *notifier);
    /* The strongest notice since the last call. */
    enum notice (*take)(struct notifier *notifier);
};

/* All NULL on a system that has no notifier. */
extern const struct notifier_ops notifier_ops;

#endif
