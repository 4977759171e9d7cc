/* What the files that all systems share ask of each system's own. */
#ifndef CGRAM_SYSTEM_INTERNAL_H
#define CGRAM_SYSTEM_INTERNAL_H

#include "system.h"

/* As system_wait(), with no SYSTEM_CHANGE among the sources. It may return early. */
void sources_poll(struct system_source *sources, size_t count, uint64_t deadline);

/* Whether the file holds just these bytes. */
bool file_holds(const char *path, const void *bytes, size_t size);

/* A descriptor that has input once a watch may have news, or -1. */
int watch_descriptor(const struct system_watch *watch);
/* When the watch must next look at its files, whatever its descriptor does. */
uint64_t watch_deadline(const struct system_watch *watch);
bool watch_has_changed(struct system_watch *watch);

/* The kernel's own notice of changes, which spares a watch from looking again and again. */
struct notifier;

enum notice {
    NOTICE_NONE,
    NOTICE_SAVING, /* a file is gone or half made, as in the middle of a save */
    NOTICE_MOVED,  /* a path may lead elsewhere */
    NOTICE_SAVED,
};

struct notifier_ops {
    struct notifier *(*open)(void);
    void (*close)(struct notifier *notifier);
    int (*descriptor)(const struct notifier *notifier);
    /* Follows the way that the path takes now. False if a change to it could go unnoticed. */
    bool (*add)(struct notifier *notifier, const char *path);
    void (*clear)(struct notifier *notifier);
    /* The strongest notice since the last call. */
    enum notice (*take)(struct notifier *notifier);
};

/* All NULL on a system that does without. */
extern const struct notifier_ops notifier_ops;

#endif
