#include "importing.h"

#include "dialogs.h"
#include "importers/import.h"
#include "session/clipboard-text.h"
#include "session/message-log.h"
#include "session/new-glyphs.h"
#include "session/screens.h"
#include "session/storage.h"
#include "widgets/import-dialog.h"

#include <glib/gi18n.h>

struct importing {
    GtkWindow *window;
    struct session *session;
};

bool importing_preview_file(GtkWindow *window, struct session *session, const char *path)
{
    struct cgram_buffer content = {0};
    bool previewed = cgram_file_read(path, CGRAM_MAX_FONT_BYTES, &content, NULL) &&
                     cgram_import_kind_of(content.data, content.size, path) != CGRAM_IMPORT_OTHER;

    if (previewed) {
        g_autoptr(GBytes) bytes = g_bytes_new(content.data, content.size);
        editor_import_dialog_present(window, session, bytes, path);
    }
    cgram_buffer_release(&content);
    return previewed;
}

static void import_file(void *context, const char *path)
{
    const struct importing *importing = context;
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *heading = g_strdup_printf(_("Could Not Import “%s”"), name);
    struct message_log why;

    if (!importing_preview_file(importing->window, importing->session, path) &&
        !session_import_file(importing->session, path, message_log_start(&why, false)))
        dialog_fail(importing->window, heading, why.text);
}

static gboolean take_value(struct importing *importing, const GValue *value)
{
    struct message_log why;

    if (G_VALUE_HOLDS(value, GDK_TYPE_FILE_LIST)) {
        for (const GSList *file = g_value_get_boxed(value); file; file = file->next) {
            if (g_file_peek_path(file->data))
                import_file(importing, g_file_peek_path(file->data));
            else
                session_show_message(importing->session, _("That file is not on this computer"));
        }
    } else if (G_VALUE_HOLDS(value, GDK_TYPE_TEXTURE)) {
        g_autoptr(GBytes) png = gdk_texture_save_to_png_bytes(g_value_get_object(value));
        editor_import_dialog_present(importing->window, importing->session, png, "picture.png");
    } else if (g_value_get_string(value) &&
               !session_paste(importing->session, g_value_get_string(value),
                              message_log_start(&why, false))) {
        session_show_message(importing->session, why.text);
    }
    return TRUE;
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, void *data)
{
    struct importing *importing = data;
    g_autoptr(GtkWindow) window = importing->window;
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    bool closed = !gtk_window_get_application(window);

    if (!closed && value)
        take_value(importing, value);
    else if (!closed)
        session_show_message(importing->session,
                             _("Copy an array from a sketch, a picture or a file first"));
}

static void paste(struct importing *importing)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(importing->window));
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);
    GType type = gdk_content_formats_contain_gtype(formats, GDK_TYPE_FILE_LIST) ? GDK_TYPE_FILE_LIST
                 : gdk_content_formats_contain_gtype(formats, GDK_TYPE_TEXTURE) ? GDK_TYPE_TEXTURE
                                                                                : G_TYPE_STRING;

    g_object_ref(importing->window);
    gdk_clipboard_read_value_async(clipboard, type, G_PRIORITY_DEFAULT, NULL, on_pasted, importing);
}

static void import(struct importing *importing)
{
    dialog_choose_file(importing->window, &(struct file_question){
                                              .title = _("Import Glyphs"),
                                              .accept = _("_Import"),
                                              .beside = session_path(importing->session),
                                              .chosen = import_file,
                                              .context = importing,
                                          });
}

static void add_from_font(struct importing *importing)
{
    editor_import_dialog_present_installed_fonts(importing->window, importing->session);
}

static void use_rom(void *session, const char *path)
{
    session_apply_settings(session, &(struct cgram_settings){.rom = path});
}

static void open_rom(struct importing *importing)
{
    dialog_choose_file(importing->window, &(struct file_question){
                                              .title = _("Open a ROM Table"),
                                              .accept = _("_Open"),
                                              .any_file = TRUE,
                                              .chosen = use_rom,
                                              .context = importing->session,
                                          });
}

void importing_install(AdwApplicationWindow *window, struct session *session)
{
    static const struct {
        const char *name;
        void (*run)(struct importing *importing);
    } actions[] = {
        {"paste", paste},
        {"import", import},
        {"add-from-font", add_from_font},
        {"open-rom", open_rom},
    };
    GType types[] = {GDK_TYPE_FILE_LIST, GDK_TYPE_TEXTURE, G_TYPE_STRING};
    GtkDropTarget *target = gtk_drop_target_new(G_TYPE_INVALID, GDK_ACTION_COPY);
    struct importing *importing = g_new(struct importing, 1);

    *importing = (struct importing){GTK_WINDOW(window), session};
    g_object_set_data_full(G_OBJECT(window), "importing", importing, g_free);
    for (size_t i = 0; i < G_N_ELEMENTS(actions); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(actions[i].name, NULL);
        g_signal_connect_swapped(action, "activate", G_CALLBACK(actions[i].run), importing);
        g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
    }
    gtk_drop_target_set_gtypes(target, types, G_N_ELEMENTS(types));
    g_signal_connect_swapped(target, "drop", G_CALLBACK(take_value), importing);
    gtk_widget_add_controller(adw_application_window_get_content(window),
                              GTK_EVENT_CONTROLLER(target));
}
