#include "name-lock.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

struct name_lock {
    char *path;
    GSocketService *service; /* hangs up on each caller, so that its queue never fills */
};

/* A socket's path has room for only about a hundred bytes. */
static char *socket_path(const char *name)
{
    g_autofree char *checksum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, name, -1);
    g_autofree char *file = g_strdup_printf("cgram-%.16s", checksum);

    return g_build_filename(g_get_user_runtime_dir(), file, NULL);
}

bool name_lock_is_held(const char *name)
{
    g_autofree char *path = socket_path(name);
    g_autoptr(GSocketAddress) address = g_unix_socket_address_new(path);
    g_autoptr(GSocket) socket =
        g_socket_new(G_SOCKET_FAMILY_UNIX, G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_DEFAULT, NULL);
    g_autoptr(GError) error = NULL;

    if (!socket)
        return false;
    /* An editor that is stopped or busy must not hold this one up. */
    g_socket_set_blocking(socket, FALSE);
    return g_socket_connect(socket, address, NULL, &error) ||
           g_error_matches(error, G_IO_ERROR, G_IO_ERROR_PENDING);
}

struct name_lock *name_lock_new(const char *name)
{
    g_autofree char *path = socket_path(name);
    g_autoptr(GSocketAddress) address = g_unix_socket_address_new(path);
    g_autoptr(GSocketService) service = g_socket_service_new();

    g_unlink(path); /* left by a crash */
    if (!g_socket_listener_add_address(G_SOCKET_LISTENER(service), address, G_SOCKET_TYPE_STREAM,
                                       G_SOCKET_PROTOCOL_DEFAULT, NULL, NULL, NULL))
        return NULL;

    struct name_lock *lock = g_new(struct name_lock, 1);
    *lock = (struct name_lock){g_steal_pointer(&path), g_steal_pointer(&service)};
    return lock;
}

void name_lock_free(struct name_lock *lock)
{
    g_unlink(lock->path);
    g_socket_service_stop(lock->service);
    g_socket_listener_close(G_SOCKET_LISTENER(lock->service));
    g_object_unref(lock->service);
    g_free(lock->path);
    g_free(lock);
}
