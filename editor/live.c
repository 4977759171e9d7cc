#include "live.h"

#include "exporters/live/pattern.h"
#include "preferences.h"
#include "session/message-log.h"
#include "session/playback.h"
#include "session/uploader.h"
#include "widgets/live-dialog.h"
#include "widgets/simulator-view.h"

#include <glib/gi18n.h>

struct live {
    GtkWindow *window;
    struct session *session;
    EditorBanner *banner;
    struct uploader *uploader;
    EditorLiveDialog *dialog;       /* while it is open */
    EditorSimulatorView *simulator; /* once it has been needed */
    struct cgram_frame sent;
    bool on, announced;
    int pattern; /* the test pattern that shows, or -1 */
};

static const char *remembered(const char *key)
{
    g_autofree char *value = preferences_get(key, "");

    return value[0] ? g_intern_string(value) : NULL;
}

static struct cgram_connection remembered_connection(void)
{
    return (struct cgram_connection){
        .bus = remembered("bus"), .spec = remembered("spec"), .ssh_host = remembered("ssh-host")};
}

static void on_changed(void *observer, unsigned changes)
{
    struct live *live = observer;
    struct cgram_frame frame;

    if (!live->on || live->pattern >= 0)
        return;
    session_display_frame(live->session, &frame);
    /* The clock ticks far more often than an animation steps. */
    if (changes == SESSION_CLOCK &&
        memcmp(frame.banks, live->sent.banks, sizeof frame.banks) == 0 &&
        memcmp(frame.codes, live->sent.codes, sizeof frame.codes) == 0)
        return;

    /* Scrolling text may give a slot to another letter, which must not be done in place. */
    bool in_place =
        changes == SESSION_DOTS || (changes == SESSION_CLOCK &&
                                    memcmp(frame.codes, live->sent.codes, sizeof frame.codes) == 0);
    live->sent = frame;
    uploader_show(live->uploader, session_document(live->session), &frame, in_place);
}

static void set_live(struct live *live, bool on)
{
    struct cgram_connection connection = remembered_connection();
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(live->window), "live");

    live->on = on;
    live->announced = false;
    live->pattern = -1;
    g_simple_action_set_state(G_SIMPLE_ACTION(action), g_variant_new_boolean(on));
    editor_banner_hide(live->banner);
    if (live->simulator)
        gtk_widget_set_visible(GTK_WIDGET(live->simulator), FALSE);
    uploader_connect(live->uploader, on ? &connection : NULL);
    on_changed(live, SESSION_EVERYTHING);
}

static void on_shown(void *context, const struct cgram_dots *dots)
{
    struct live *live = context;
    struct cgram_pattern pattern;

    if (dots && !live->simulator)
        live->simulator =
            g_object_new(EDITOR_TYPE_SIMULATOR_VIEW, "transient-for", live->window, NULL);
    if (dots)
        editor_simulator_view_show_dots(
            live->simulator, cgram_document_panel(session_document(live->session)), dots);
    if (live->announced)
        return;
    live->announced = true;
    if (dots)
        gtk_widget_set_visible(GTK_WIDGET(live->simulator), TRUE);
    if (live->pattern >= 0 && cgram_pattern_at((size_t)live->pattern, &pattern))
        editor_live_dialog_tell(live->dialog, pattern.about, false);
    else if (!dots)
        session_show_message(live->session, _("The display is live"));
}

static void on_lost(void *context, const char *why)
{
    struct live *live = context;
    g_autofree char *paragraph = messages_as_paragraph(why);
    g_autofree char *text = g_strdup_printf(live->announced ? _("The display was lost. %s")
                                                            : _("Could not reach the display. %s"),
                                            paragraph);

    if (live->pattern >= 0) {
        editor_live_dialog_tell(live->dialog, paragraph, true);
        return;
    }
    editor_banner_show(live->banner, text, _("_Reconnect"), "win.reconnect");
    editor_banner_offer(live->banner, _("Se_ttings…"), "win.connect");
}

static void on_test(struct live *live, unsigned pattern)
{
    const struct cgram_document *document = session_document(live->session);
    struct cgram_connection connection = editor_live_dialog_connection(live->dialog);
    struct cgram_frame frame;

    live->pattern = (int)pattern;
    live->announced = false;
    editor_live_dialog_tell(live->dialog, _("Connecting…"), false);
    cgram_pattern_frame(pattern, cgram_document_panel(document)->geometry,
                        cgram_document_cell(document), &frame);
    uploader_connect(live->uploader, &connection);
    uploader_show(live->uploader, document, &frame, false);
}

static void on_chosen(struct live *live)
{
    struct cgram_connection connection = editor_live_dialog_connection(live->dialog);

    preferences_set("bus", connection.bus);
    preferences_set("spec", connection.spec ? connection.spec : "");
    preferences_set("ssh-host", connection.ssh_host ? connection.ssh_host : "");
    gtk_window_destroy(GTK_WINDOW(g_steal_pointer(&live->dialog)));
    set_live(live, true);
}

static gboolean on_cancelled(struct live *live)
{
    live->dialog = NULL;
    if (live->pattern >= 0 || !remembered("bus"))
        set_live(live, live->on && remembered("bus"));
    return FALSE;
}

static void open_dialog(struct live *live)
{
    struct cgram_connection connection = remembered_connection();

    if (live->dialog)
        return;
    live->dialog = editor_live_dialog_new(live->window, &connection);
    g_signal_connect_swapped(live->dialog, "chosen", G_CALLBACK(on_chosen), live);
    g_signal_connect_swapped(live->dialog, "test", G_CALLBACK(on_test), live);
    g_signal_connect_swapped(live->dialog, "close-request", G_CALLBACK(on_cancelled), live);
    gtk_window_present(GTK_WINDOW(live->dialog));
}

static void on_switched(GSimpleAction *action, GVariant *on, void *live)
{
    if (g_variant_get_boolean(on) && !remembered("bus")) {
        g_simple_action_set_state(action, on);
        open_dialog(live);
    } else {
        set_live(live, g_variant_get_boolean(on));
    }
}

static void on_connect(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                       void *live)
{
    open_dialog(live);
}

static void on_reconnect(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                         void *live)
{
    set_live(live, true);
}

struct live *live_new(GtkWindow *window, struct session *session, EditorBanner *banner)
{
    static const GActionEntry actions[] = {
        {"live", .state = "false", .change_state = on_switched},
        {"connect", .activate = on_connect},
        {"reconnect", .activate = on_reconnect},
    };
    struct live *live = g_new0(struct live, 1);

    *live = (struct live){window, session, banner, .pattern = -1};
    live->uploader = uploader_new((struct uploader_listener){on_shown, on_lost, live});
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), live);
    session_observe(session, SESSION_PICTURE, on_changed, live);
    return live;
}

static void release_application(void *application)
{
    g_application_release(application);
}

void live_free(struct live *live)
{
    /* The program must not end in the middle of a byte on the bus. */
    g_application_hold(g_application_get_default());
    uploader_free(live->uploader, release_application, g_application_get_default());
    if (live->dialog)
        gtk_window_destroy(GTK_WINDOW(live->dialog));
    if (live->simulator)
        gtk_window_destroy(GTK_WINDOW(live->simulator));
    g_free(live);
}
