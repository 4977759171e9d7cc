#include "file-monitor.h"

#include "paths.h"
#include "session/storage.h"

#include <glib/gi18n.h>

struct file_monitor {
    struct session *session;
    EditorBanner *banner;
    GFileMonitor *events;
    char *path;
};

static void on_file_event(struct file_monitor *monitor, GFile *file G_GNUC_UNUSED,
                          GFile *other G_GNUC_UNUSED, GFileMonitorEvent event)
{
    if (event == G_FILE_MONITOR_EVENT_CHANGED)
        return;
    if (session_changed_on_disk(monitor->session))
        editor_banner_show(monitor->banner, _("Another program has changed this file"),
                           _("_Reload"), "win.reload");
    else if (!g_file_test(monitor->path, G_FILE_TEST_EXISTS))
        editor_banner_show(monitor->banner, _("This file has been moved or deleted"), _("_Save"),
                           "win.save");
}

static void stop_watching(struct file_monitor *monitor)
{
    if (monitor->events) {
        g_file_monitor_cancel(monitor->events);
        g_signal_handlers_disconnect_by_data(monitor->events, monitor);
        g_object_unref(g_steal_pointer(&monitor->events));
    }
    g_free(g_steal_pointer(&monitor->path));
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    struct file_monitor *monitor = observer;
    const char *path = session_path(monitor->session);

    if (!path || g_strcmp0(path, monitor->path) == 0)
        return;

    g_autoptr(GFile) file = path_resolve(path);
    stop_watching(monitor);
    monitor->path = g_strdup(path);
    monitor->events = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (monitor->events)
        g_signal_connect_swapped(monitor->events, "changed", G_CALLBACK(on_file_event), monitor);
}

struct file_monitor *file_monitor_new(struct session *session, EditorBanner *banner)
{
    struct file_monitor *monitor = g_new(struct file_monitor, 1);

    *monitor = (struct file_monitor){.session = session, .banner = banner};
    session_observe(session, SESSION_HISTORY, on_changed, monitor);
    return monitor;
}

void file_monitor_free(struct file_monitor *monitor)
{
    stop_watching(monitor);
    g_free(monitor);
}
