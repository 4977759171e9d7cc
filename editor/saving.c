#include "saving.h"

#include "dialogs.h"
#include "recent.h"
#include "session/command.h"
#include "session/message-log.h"
#include "session/storage.h"

#include <glib/gi18n.h>

struct saving {
    GtkWindow *window;
    struct session *session;
    EditorBanner *banner;
    struct recovery *recovery;
    unsigned closing;
    bool close_when_saved;
};

static gboolean destroy_window(void *data)
{
    struct saving *saving = data;

    saving->closing = 0;
    recovery_discard(saving->recovery);
    gtk_window_destroy(saving->window);
    return G_SOURCE_REMOVE;
}

/* It waits until the dialog has closed: GTK 4.8 would leave the dialog a pointer to its freed
 * parent. */
static void close_window(struct saving *saving)
{
    if (!saving->closing)
        saving->closing = g_idle_add(destroy_window, saving);
}

static void ask_for_path(struct saving *saving);

static void tell_of_failure(struct saving *saving, const char *path, const char *why)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *shown_folder = g_filename_display_name(folder);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(saving->window, NULL, NULL));

    adw_message_dialog_format_heading(dialog, _("Could Not Save “%s”"), name);
    adw_message_dialog_format_body(dialog, _("%s\nThe folder is %s"), why, shown_folder);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "elsewhere", _("Save _As…"),
                                     NULL);
    adw_message_dialog_set_response_appearance(dialog, "elsewhere", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "elsewhere");
    g_signal_connect_swapped(dialog, "response::elsewhere", G_CALLBACK(ask_for_path), saving);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void save_to(void *context, const char *path)
{
    struct saving *saving = context;
    struct message_log why;

    if (!session_save(saving->session, path, message_log_start(&why, false))) {
        /* Warnings about the document would hide the cause. */
        tell_of_failure(saving, path, why.text + why.first_error);
        return;
    }
    editor_banner_hide(saving->banner);
    recent_add(session_path(saving->session));
    if (saving->close_when_saved) {
        close_window(saving);
    } else if (why.count) {
        g_autofree char *message = g_strjoin("\n", _("Saved"), why.text, NULL);
        session_show_message(saving->session, message);
    }
}

static void ask_for_path(struct saving *saving)
{
    g_autofree char *title = session_title(saving->session);
    g_autofree char *name = g_strconcat(title, ".cgram", NULL);
    const char *origin = cgram_document_name(session_document(saving->session));

    dialog_choose_file(saving->window, &(struct file_question){
                                           .title = _("Save As"),
                                           .accept = _("_Save"),
                                           .suggested_name = name,
                                           .beside = g_path_is_absolute(origin) ? origin : NULL,
                                           .chosen = save_to,
                                           .context = saving,
                                       });
}

static void on_overwrite(struct saving *saving)
{
    save_to(saving, session_path(saving->session));
}

static void ask_to_overwrite(struct saving *saving)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
        adw_message_dialog_new(saving->window, _("Replace the Changed File?"),
                               _("Another program has changed it. Saving loses those changes.")));

    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "copy", _("Save _As…"),
                                     "replace", _("_Replace"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "replace", ADW_RESPONSE_DESTRUCTIVE);
    g_signal_connect_swapped(dialog, "response::replace", G_CALLBACK(on_overwrite), saving);
    g_signal_connect_swapped(dialog, "response::copy", G_CALLBACK(ask_for_path), saving);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void save(struct saving *saving)
{
    if (!session_path(saving->session))
        ask_for_path(saving);
    else if (session_changed_on_disk(saving->session))
        ask_to_overwrite(saving);
    else
        on_overwrite(saving);
}

static void on_save(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, void *data)
{
    struct saving *saving = data;

    saving->close_when_saved = false;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "save-as"))
        ask_for_path(saving);
    else
        save(saving);
}

static void on_reload(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                      void *data)
{
    struct saving *saving = data;
    bool had_changes = session_modified(saving->session);
    struct message_log why;

    if (!session_path(saving->session))
        return;
    if (!session_reload(saving->session, message_log_start(&why, true))) {
        dialog_fail(saving->window, _("Could Not Reload"), why.text);
        return;
    }
    editor_banner_hide(saving->banner);
    if (had_changes)
        session_show_message(saving->session, _("Undo brings your own changes back"));
}

static void on_save_and_close(struct saving *saving)
{
    saving->close_when_saved = true;
    save(saving);
}

static gboolean on_close_request(struct saving *saving)
{
    session_end_stroke(saving->session);
    if (!session_modified(saving->session))
        return FALSE;

    g_autofree char *title = session_title(saving->session);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(saving->window, _("Save Changes?"), NULL));

    adw_message_dialog_format_body(
        dialog, _("“%s” has unsaved changes. They will be lost unless you save them."), title);
    adw_message_dialog_add_responses(dialog, "close", _("_Cancel"), "discard", _("_Discard"),
                                     "save", _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    g_signal_connect_swapped(dialog, "response::discard", G_CALLBACK(close_window), saving);
    g_signal_connect_swapped(dialog, "response::save", G_CALLBACK(on_save_and_close), saving);
    gtk_window_present(GTK_WINDOW(dialog));
    return TRUE;
}

struct saving *saving_new(GtkWindow *window, struct session *session, EditorBanner *banner,
                          struct recovery *recovery)
{
    static const GActionEntry actions[] = {
        {"save", .activate = on_save},
        {"save-as", .activate = on_save},
        {"reload", .activate = on_reload},
    };
    struct saving *saving = g_new0(struct saving, 1);

    *saving = (struct saving){window, session, banner, .recovery = recovery};
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), saving);
    g_signal_connect_swapped(window, "close-request", G_CALLBACK(on_close_request), saving);
    return saving;
}

void saving_free(struct saving *saving)
{
    g_clear_handle_id(&saving->closing, g_source_remove);
    g_free(saving);
}
