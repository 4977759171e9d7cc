#include "mirror.h"

#include "transcript.h"

#define WATCH_US (500 * G_TIME_SPAN_MILLISECOND)

/* What the editor wants. The worker takes a copy, so the strings are interned. */
struct order {
    unsigned serial; /* of the connection */
    struct cgram_connection connection;
    struct cgram_panel panel;
    const char *rom;
    struct cgram_frame frame;
    bool has_frame, in_place, quit;
};

/* What the worker has to tell. Newer news replaces older. */
struct news {
    unsigned serial;
    bool lost, has_dots;
    struct cgram_dots dots;
    struct transcript why;
};

struct mirror {
    struct mirror_listener listener;
    void (*finished)(void *data);
    void *finished_data;
    GThread *thread;

    GMutex lock; /* guards the rest */
    GCond wake;
    struct order order;
    bool order_waits;
    struct news news;
    unsigned news_source;
};

struct worker {
    struct cgram_display *display;
    struct order order;
    struct cgram_rom *rom;
    bool lost;
};

static gboolean deliver(void *data)
{
    struct mirror *mirror = data;

    g_mutex_lock(&mirror->lock);
    struct news news = mirror->news;
    bool current = news.serial == mirror->order.serial && !mirror->order.quit;
    mirror->news_source = 0;
    g_mutex_unlock(&mirror->lock);

    if (current && news.lost)
        mirror->listener.lost(mirror->listener.context, news.why.text);
    else if (current)
        mirror->listener.shown(mirror->listener.context, news.has_dots ? &news.dots : NULL);
    return G_SOURCE_REMOVE;
}

static void post(struct mirror *mirror, const struct news *news)
{
    g_mutex_lock(&mirror->lock);
    mirror->news = *news;
    if (!mirror->news_source)
        mirror->news_source = g_idle_add(deliver, mirror);
    g_mutex_unlock(&mirror->lock);
}

static gboolean finish(void *data)
{
    struct mirror *mirror = data;

    g_thread_join(mirror->thread);
    g_clear_handle_id(&mirror->news_source, g_source_remove);
    mirror->finished(mirror->finished_data);
    g_mutex_clear(&mirror->lock);
    g_cond_clear(&mirror->wake);
    g_free(mirror);
    return G_SOURCE_REMOVE;
}

/* False if instead it is time to see whether the device is still there. */
static bool await_order(struct mirror *mirror, bool watching, struct order *order)
{
    int64_t deadline = g_get_monotonic_time() + WATCH_US;

    g_mutex_lock(&mirror->lock);
    while (!mirror->order_waits) {
        if (!watching)
            g_cond_wait(&mirror->wake, &mirror->lock);
        else if (!g_cond_wait_until(&mirror->wake, &mirror->lock, deadline))
            break;
    }

    bool arrived = mirror->order_waits;
    *order = mirror->order;
    mirror->order_waits = false;
    g_mutex_unlock(&mirror->lock);
    return arrived;
}

static void let_go(struct worker *worker)
{
    cgram_display_close(g_steal_pointer(&worker->display), NULL);
}

static void take_order(struct worker *worker, const struct order *order)
{
    if (order->serial != worker->order.serial)
        worker->lost = false;
    if (order->serial != worker->order.serial || order->rom != worker->order.rom ||
        !g_str_equal(order->panel.name, worker->order.panel.name))
        let_go(worker);
    if (order->rom != worker->order.rom) {
        cgram_rom_free(worker->rom);
        worker->rom = cgram_rom_new(order->rom, CGRAM_NOWHERE, NULL);
    }
    worker->order = *order;
}

static bool send_frame(struct worker *worker, struct news *news, struct cgram_report *report)
{
    const struct order *order = &worker->order;

    if (!worker->display)
        worker->display = cgram_display_open(&order->connection, &order->panel, report);
    if (!worker->display ||
        !cgram_display_show(worker->display, &order->frame,
                            order->in_place ? CGRAM_CHANGE_IN_PLACE : 0, report))
        return false;
    news->has_dots = worker->rom && cgram_display_dots(worker->display, worker->rom, &news->dots);
    return true;
}

static void *work(void *data)
{
    struct mirror *mirror = data;
    struct worker worker = {0};

    while (!worker.order.quit) {
        struct order order;
        struct news news = {0};
        struct cgram_report *report = transcript_start(&news.why, false);

        if (await_order(mirror, worker.display != NULL, &order)) {
            take_order(&worker, &order);
            if (worker.lost || !order.has_frame)
                continue;
            worker.lost = !send_frame(&worker, &news, report);
        } else if (cgram_display_alive(worker.display, report)) {
            continue;
        } else {
            worker.lost = true;
        }
        if (worker.lost)
            let_go(&worker);
        news.serial = worker.order.serial;
        news.lost = worker.lost;
        post(mirror, &news);
    }
    cgram_rom_free(worker.rom);
    g_idle_add(finish, mirror);
    return NULL;
}

struct mirror *mirror_new(struct mirror_listener listener)
{
    struct mirror *mirror = g_new0(struct mirror, 1);

    mirror->listener = listener;
    g_mutex_init(&mirror->lock);
    g_cond_init(&mirror->wake);
    mirror->thread = g_thread_new("mirror", work, mirror);
    return mirror;
}

static void order_connection(struct mirror *mirror, const struct cgram_connection *connection,
                             bool quit)
{
    g_mutex_lock(&mirror->lock);
    mirror->order.serial++;
    mirror->order.connection = (struct cgram_connection){0};
    if (connection) {
        mirror->order.connection.bus = g_intern_string(connection->bus);
        mirror->order.connection.spec = g_intern_string(connection->spec);
        mirror->order.connection.ssh_host = g_intern_string(connection->ssh_host);
    }
    mirror->order.has_frame = false;
    mirror->order.quit = quit;
    mirror->order_waits = true;
    g_cond_signal(&mirror->wake);
    g_mutex_unlock(&mirror->lock);
}

void mirror_free(struct mirror *mirror, void (*finished)(void *data), void *data)
{
    mirror->finished = finished;
    mirror->finished_data = data;
    order_connection(mirror, NULL, true);
}

void mirror_connect(struct mirror *mirror, const struct cgram_connection *connection)
{
    order_connection(mirror, connection, false);
}

void mirror_show(struct mirror *mirror, const struct cgram_document *document,
                 const struct cgram_frame *frame, bool in_place)
{
    struct order *order = &mirror->order;

    g_mutex_lock(&mirror->lock);
    if (order->connection.bus) {
        /* A change of screen that is overtaken by a stroke is still a change of screen. */
        order->in_place = in_place && (order->in_place || !mirror->order_waits);
        order->panel = *cgram_document_panel(document);
        order->rom = g_intern_string(cgram_rom_name(cgram_document_rom(document)));
        order->connection.rom = order->rom;
        order->frame = *frame;
        order->has_frame = mirror->order_waits = true;
        g_cond_signal(&mirror->wake);
    }
    g_mutex_unlock(&mirror->lock);
}
