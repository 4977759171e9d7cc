#include "uploader.h"

#include "message-log.h"

#define CHECK_INTERVAL_US (500 * G_TIME_SPAN_MILLISECOND)

/* What the editor wants. The worker takes a copy, so the strings are interned. */
struct request {
    unsigned connection_number;
    struct cgram_connection connection;
    struct cgram_panel panel;
    const char *rom;
    struct cgram_frame frame;
    bool has_frame, in_place, quit;
};

/* What the worker reports. A newer result replaces an older one. */
struct result {
    unsigned connection_number;
    bool lost, has_dots;
    struct cgram_dots dots;
    struct message_log why;
};

struct uploader {
    struct uploader_listener listener;
    void (*finished)(void *data);
    void *finished_data;
    GThread *thread;

    GMutex lock; /* guards the rest */
    GCond wake;
    struct request request;
    bool request_pending;
    struct result result;
    unsigned result_source;
};

struct worker {
    struct cgram_display *display;
    struct request request;
    struct cgram_rom *rom;
    bool lost;
};

static gboolean deliver(void *data)
{
    struct uploader *uploader = data;

    g_mutex_lock(&uploader->lock);
    struct result result = uploader->result;
    bool current =
        result.connection_number == uploader->request.connection_number && !uploader->request.quit;
    uploader->result_source = 0;
    g_mutex_unlock(&uploader->lock);

    if (current && result.lost)
        uploader->listener.lost(uploader->listener.context, result.why.text);
    else if (current)
        uploader->listener.shown(uploader->listener.context, result.has_dots ? &result.dots : NULL);
    return G_SOURCE_REMOVE;
}

static void post(struct uploader *uploader, const struct result *result)
{
    g_mutex_lock(&uploader->lock);
    uploader->result = *result;
    if (!uploader->result_source)
        uploader->result_source = g_idle_add(deliver, uploader);
    g_mutex_unlock(&uploader->lock);
}

static gboolean finish(void *data)
{
    struct uploader *uploader = data;

    g_thread_join(uploader->thread);
    g_clear_handle_id(&uploader->result_source, g_source_remove);
    uploader->finished(uploader->finished_data);
    g_mutex_clear(&uploader->lock);
    g_cond_clear(&uploader->wake);
    g_free(uploader);
    return G_SOURCE_REMOVE;
}

/* False if instead it is time to see whether the device is still there. */
static bool await_request(struct uploader *uploader, bool watching, struct request *request)
{
    int64_t deadline = g_get_monotonic_time() + CHECK_INTERVAL_US;

    g_mutex_lock(&uploader->lock);
    while (!uploader->request_pending) {
        if (!watching)
            g_cond_wait(&uploader->wake, &uploader->lock);
        else if (!g_cond_wait_until(&uploader->wake, &uploader->lock, deadline))
            break;
    }

    bool arrived = uploader->request_pending;
    *request = uploader->request;
    uploader->request_pending = false;
    g_mutex_unlock(&uploader->lock);
    return arrived;
}

static void close_display(struct worker *worker)
{
    cgram_display_close(g_steal_pointer(&worker->display), NULL);
}

static void take_request(struct worker *worker, const struct request *request)
{
    if (request->connection_number != worker->request.connection_number)
        worker->lost = false;
    if (request->connection_number != worker->request.connection_number ||
        request->rom != worker->request.rom ||
        !g_str_equal(request->panel.name, worker->request.panel.name))
        close_display(worker);
    if (request->rom != worker->request.rom) {
        cgram_rom_free(worker->rom);
        worker->rom = cgram_rom_new(request->rom, CGRAM_NOWHERE, NULL);
    }
    worker->request = *request;
}

static bool send_frame(struct worker *worker, struct result *result, struct cgram_report *report)
{
    const struct request *request = &worker->request;

    if (!worker->display)
        worker->display = cgram_display_open(&request->connection, &request->panel, report);
    if (!worker->display ||
        !cgram_display_show(worker->display, &request->frame,
                            request->in_place ? CGRAM_CHANGE_IN_PLACE : 0, report))
        return false;
    result->has_dots =
        worker->rom && cgram_display_dots(worker->display, worker->rom, &result->dots);
    return true;
}

static void *work(void *data)
{
    struct uploader *uploader = data;
    struct worker worker = {0};

    while (!worker.request.quit) {
        struct request request;
        struct result result = {0};
        struct cgram_report *report = message_log_start(&result.why, false);

        if (await_request(uploader, worker.display != NULL, &request)) {
            take_request(&worker, &request);
            if (worker.lost || !request.has_frame)
                continue;
            worker.lost = !send_frame(&worker, &result, report);
        } else if (cgram_display_alive(worker.display, report)) {
            continue;
        } else {
            worker.lost = true;
        }
        if (worker.lost)
            close_display(&worker);
        result.connection_number = worker.request.connection_number;
        result.lost = worker.lost;
        post(uploader, &result);
    }
    cgram_rom_free(worker.rom);
    g_idle_add(finish, uploader);
    return NULL;
}

struct uploader *uploader_new(struct uploader_listener listener)
{
    struct uploader *uploader = g_new0(struct uploader, 1);

    uploader->listener = listener;
    g_mutex_init(&uploader->lock);
    g_cond_init(&uploader->wake);
    uploader->thread = g_thread_new("uploader", work, uploader);
    return uploader;
}

static void request_connection(struct uploader *uploader, const struct cgram_connection *connection,
                               bool quit)
{
    g_mutex_lock(&uploader->lock);
    uploader->request.connection_number++;
    uploader->request.connection = (struct cgram_connection){0};
    if (connection) {
        uploader->request.connection.bus = g_intern_string(connection->bus);
        uploader->request.connection.spec = g_intern_string(connection->spec);
        uploader->request.connection.ssh_host = g_intern_string(connection->ssh_host);
    }
    uploader->request.has_frame = false;
    uploader->request.quit = quit;
    uploader->request_pending = true;
    g_cond_signal(&uploader->wake);
    g_mutex_unlock(&uploader->lock);
}

void uploader_free(struct uploader *uploader, void (*finished)(void *data), void *data)
{
    uploader->finished = finished;
    uploader->finished_data = data;
    request_connection(uploader, NULL, true);
}

void uploader_connect(struct uploader *uploader, const struct cgram_connection *connection)
{
    request_connection(uploader, connection, false);
}

void uploader_show(struct uploader *uploader, const struct cgram_document *document,
                   const struct cgram_frame *frame, bool in_place)
{
    struct request *request = &uploader->request;

    g_mutex_lock(&uploader->lock);
    if (request->connection.bus) {
        /* If this replaces a waiting change of screen, it must not be sent in place either. */
        request->in_place = in_place && (request->in_place || !uploader->request_pending);
        request->panel = *cgram_document_panel(document);
        request->rom = g_intern_string(cgram_rom_name(cgram_document_rom(document)));
        request->connection.rom = request->rom;
        request->frame = *frame;
        request->has_frame = uploader->request_pending = true;
        g_cond_signal(&uploader->wake);
    }
    g_mutex_unlock(&uploader->lock);
}
