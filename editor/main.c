/* The application: its windows and its own actions. */
#include "accessible-names.h"
#include "paths.h"
#include "recovery.h"
#include "session/storage.h"
#include "shortcuts.h"
#include "window.h"

#include <glib/gi18n.h>
#include <locale.h>

#define APPLICATION_ID "local.cgram.Editor"

/* The window that has this file open, else one that is still empty, else a new one. */
static EditorWindow *window_for(GtkApplication *application, const char *path)
{
    EditorWindow *empty = NULL;

    for (GList *at = gtk_application_get_windows(application); at; at = at->next) {
        const struct session *session =
            EDITOR_IS_WINDOW(at->data) ? editor_window_session(at->data) : NULL;
        if (session && path && session_path(session) &&
            cgram_file_same(path, session_path(session)))
            return at->data;
        if (session && !empty && session_untouched(session))
            empty = at->data;
    }
    return empty ? empty : editor_window_new(application);
}

static void recover_work(GtkApplication *application)
{
    while (recovery_has_work()) {
        EditorWindow *window = window_for(application, NULL);
        gtk_window_present(GTK_WINDOW(window));
        if (!editor_window_recover(window))
            return;
    }
}

static void on_activate(GtkApplication *application)
{
    bool first = !gtk_application_get_windows(application);

    recover_work(application);
    if (!first || !gtk_application_get_windows(application))
        gtk_window_present(GTK_WINDOW(window_for(application, NULL)));
}

static void on_open(GtkApplication *application, GFile **files, int count)
{
    recover_work(application);
    for (int i = 0; i < count; i++) {
        g_autofree char *path =
            g_file_is_native(files[i]) ? g_file_get_path(files[i]) : g_file_get_uri(files[i]);
        EditorWindow *window = window_for(application, path);
        gtk_window_present(GTK_WINDOW(window));
        if (session_untouched(editor_window_session(window)))
            editor_window_open(window, path);
    }
}

static void on_open_file(GSimpleAction *action G_GNUC_UNUSED, GVariant *uri, void *application)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    on_open(application, &file, 1);
}

static void on_new_window(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                          void *application)
{
    gtk_window_present(GTK_WINDOW(editor_window_new(application)));
}

/* Each window with unsaved work stays, and asks. */
static void on_quit(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    void *application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (GList *at = windows; at; at = at->next)
        gtk_window_close(at->data);
}

static void on_shortcuts(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                         void *application)
{
    if (gtk_application_get_active_window(application))
        shortcuts_present(gtk_application_get_active_window(application));
}

static void on_about(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                     void *application)
{
    adw_show_about_window(gtk_application_get_active_window(application), "application-name",
                          _("cgram Editor"), "application-icon", APPLICATION_ID, "version",
                          cgram_version(), "comments",
                          _("Design glyphs and screens for character LCDs"), "license-type",
                          GTK_LICENSE_MIT_X11, NULL);
}

static void on_startup(GtkApplication *application)
{
    static const GActionEntry actions[] = {
        {"new-window", .activate = on_new_window},
        {"open-file", on_open_file, .parameter_type = "s"},
        {"shortcuts", .activate = on_shortcuts},
        {"about", .activate = on_about},
        {"quit", .activate = on_quit},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    gtk_window_set_default_icon_name(APPLICATION_ID);
    accessible_names_install();
}

static int on_options(GApplication *application G_GNUC_UNUSED, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    g_print("cgram-editor %s\n", cgram_version());
    return 0;
}

int main(int argc, char **argv)
{
    g_autofree char *translations = path_beside_program(argv[0], LOCALE_DIR_FROM_PROGRAM);

    setlocale(LC_ALL, "");
    if (translations)
        bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    g_set_application_name(_("cgram Editor"));

    g_autoptr(AdwApplication) application =
        adw_application_new(APPLICATION_ID, G_APPLICATION_HANDLES_OPEN);
    g_application_add_main_option(G_APPLICATION(application), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Print the version"), NULL);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE…]"));
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    return g_application_run(G_APPLICATION(application), argc, argv);
}
