#include "dialogs.h"

#include "importers/import.h"

#include <glib/gi18n.h>

static void on_response(GtkFileChooser *chooser, int response, const struct file_question *question)
{
    g_autoptr(GFile) file =
        response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    GtkWindow *parent = gtk_native_dialog_get_transient_for(GTK_NATIVE_DIALOG(chooser));

    if (file && g_file_peek_path(file))
        question->chosen(question->context, g_file_peek_path(file));
    else if (file)
        dialog_fail(parent, _("Could Not Use the File"), _("It is not on this computer."));
}

static void add_filters(GtkFileChooser *chooser)
{
    g_autoptr(GtkFileFilter) known = gtk_file_filter_new();
    g_autoptr(GtkFileFilter) all = gtk_file_filter_new();

    gtk_file_filter_set_name(known, _("Files with Glyphs"));
    gtk_file_filter_add_suffix(known, "cgram");
    for (size_t i = 0; cgram_importer_at(i); i++) {
        g_auto(GStrv) extensions = g_strsplit(cgram_importer_at(i)->extensions, " ", -1);
        for (char **extension = extensions; *extension; extension++)
            gtk_file_filter_add_suffix(known, *extension);
    }
    gtk_file_filter_set_name(all, _("All Files"));
    gtk_file_filter_add_pattern(all, "*");
    gtk_file_chooser_add_filter(chooser, known);
    gtk_file_chooser_add_filter(chooser, all);
}

static void free_question(void *question, GClosure *closure G_GNUC_UNUSED)
{
    g_free(question);
}

static void drop_chooser(void *chooser)
{
    gtk_native_dialog_destroy(chooser);
    g_object_unref(chooser);
}

void dialog_choose_file(GtkWindow *parent, const struct file_question *question)
{
    GtkFileChooserNative *native = gtk_file_chooser_native_new(
        question->title, parent,
        question->suggested_name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
        question->accept, _("_Cancel"));
    GtkFileChooser *chooser = GTK_FILE_CHOOSER(native);

    if (question->beside) {
        g_autoptr(GFile) file = g_file_new_for_path(question->beside);
        g_autoptr(GFile) folder = g_file_get_parent(file);
        if (g_file_query_exists(folder, NULL))
            gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    if (question->suggested_name)
        gtk_file_chooser_set_current_name(chooser, question->suggested_name);
    else if (!question->any_file)
        add_filters(chooser);
    g_signal_connect_data(native, "response", G_CALLBACK(on_response),
                          g_memdup2(question, sizeof *question), free_question, 0);
    /* The parent keeps it until the next one: GTK's own chooser may still be loading a folder
     * when it answers, and must not be freed then. */
    g_object_set_data_full(G_OBJECT(parent), "file-chooser", native, drop_chooser);
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(native), TRUE);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(native));
}

void dialog_fail(GtkWindow *parent, const char *heading, const char *why)
{
    GtkWidget *dialog = adw_message_dialog_new(parent, heading, why);

    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    adw_message_dialog_set_default_response(ADW_MESSAGE_DIALOG(dialog), "close");
    gtk_window_present(GTK_WINDOW(dialog));
}
