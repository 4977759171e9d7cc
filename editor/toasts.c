#include "toasts.h"

#include "dialogs.h"
#include "session/message-log.h"

#include <glib/gi18n.h>

#define MIN_SECONDS 4
#define SECONDS_TO_UNDO 10
#define CHARACTERS_READ_EACH_SECOND 25
/* Generous, so that a message which may be cut short always gets its button. */
#define CHARACTER_WIDTH 7
#define BUTTONS_WIDTH 110

struct toasts {
    GtkWindow *window;
    struct session *session;
    AdwToastOverlay *overlay;
    AdwToast *last;
    bool last_offers_undo;
};

static void dismiss_last(struct toasts *toasts)
{
    if (toasts->last)
        adw_toast_dismiss(toasts->last);
    g_clear_weak_pointer(&toasts->last);
}

static void on_dismissed(AdwToast *toast, struct toasts *toasts)
{
    if (toasts->last != toast)
        return;
    g_clear_weak_pointer(&toasts->last);
    gtk_widget_remove_css_class(GTK_WIDGET(toasts->overlay), "toasting");
}

static void show_message(struct toasts *toasts)
{
    g_autofree char *text = messages_as_paragraph(session_message(toasts->session));
    int length = (int)g_utf8_strlen(text, -1);
    int line_length =
        (gtk_widget_get_width(GTK_WIDGET(toasts->overlay)) - BUTTONS_WIDTH) / CHARACTER_WIDTH;
    unsigned seconds = MIN_SECONDS + (unsigned)length / CHARACTERS_READ_EACH_SECOND;
    AdwToast *toast = adw_toast_new("");

    dismiss_last(toasts);
    g_set_weak_pointer(&toasts->last, toast);
    toasts->last_offers_undo = session_message_offers_undo(toasts->session);
    adw_toast_set_custom_title(
        toast,
        g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                     "natural-wrap-mode", GTK_NATURAL_WRAP_NONE, "max-width-chars", length + 2,
                     "hexpand", TRUE, "lines", 2, "ellipsize", PANGO_ELLIPSIZE_END, "tooltip-text",
                     text, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL));
    if (toasts->last_offers_undo) {
        adw_toast_set_button_label(toast, _("_Undo"));
        adw_toast_set_action_name(toast, "win.undo");
        seconds = MAX(seconds, SECONDS_TO_UNDO);
    } else if (length > 2 * line_length) {
        adw_toast_set_button_label(toast, _("_More"));
        adw_toast_set_action_name(toast, "win.show-message");
    }
    adw_toast_set_timeout(toast, seconds);
    g_signal_connect(toast, "dismissed", G_CALLBACK(on_dismissed), toasts);
    gtk_widget_add_css_class(GTK_WIDGET(toasts->overlay), "toasting");
    adw_toast_overlay_add_toast(toasts->overlay, toast);
}

static void on_changed(void *observer, unsigned changes)
{
    struct toasts *toasts = observer;

    if (changes & SESSION_MESSAGE)
        show_message(toasts);
    /* After any other change, its Undo would take back the wrong one. */
    else if (toasts->last_offers_undo && !session_message_offers_undo(toasts->session))
        dismiss_last(toasts);
}

static void on_show_message(struct toasts *toasts)
{
    dialog_fail(toasts->window, NULL, session_message(toasts->session));
}

static void free_toasts(void *data)
{
    struct toasts *toasts = data;

    g_clear_weak_pointer(&toasts->last);
    g_free(toasts);
}

void toasts_install(GtkWindow *window, struct session *session, AdwToastOverlay *overlay)
{
    struct toasts *toasts = g_new(struct toasts, 1);
    g_autoptr(GSimpleAction) action = g_simple_action_new("show-message", NULL);

    *toasts = (struct toasts){window, session, overlay, NULL, false};
    g_object_set_data_full(G_OBJECT(window), "toasts", toasts, free_toasts);
    g_signal_connect_swapped(action, "activate", G_CALLBACK(on_show_message), toasts);
    g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
    session_observe(session, SESSION_HISTORY | SESSION_MESSAGE, on_changed, toasts);
}
