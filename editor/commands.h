/* The session's commands as a window's actions, each enabled only while it can be used. */
#ifndef EDITOR_COMMANDS_H
#define EDITOR_COMMANDS_H

#include "session/state.h"

#include <gio/gio.h>

/* Each has either `run`, or `run_by` and its step. */
struct command {
    const char *name;
    bool (*enabled)(const struct session *session); /* NULL for always */
    void (*run)(struct session *session);
    void (*run_by)(struct session *session, int step);
    int step;
};

/* The commands must outlive the window. */
void commands_add(GActionMap *window, struct session *session, const struct command *commands,
                  size_t count);

#endif
