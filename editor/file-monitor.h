/* Tells, in a banner, when another program changes or removes a session's file. */
#ifndef EDITOR_FILE_MONITOR_H
#define EDITOR_FILE_MONITOR_H

#include "session/state.h"
#include "widgets/banner.h"

struct file_monitor;

struct file_monitor *file_monitor_new(struct session *session, EditorBanner *banner);
void file_monitor_free(struct file_monitor *monitor);

#endif
