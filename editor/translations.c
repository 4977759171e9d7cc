#include "translations.h"

#include "exporters/source/pot.h"
#include "session/languages.h"
#include "session/message-log.h"
#include "session/pages.h"

#include <glib/gi18n.h>

/* Saving a file makes several events, and only the last finds it whole. */
#define SETTLE_MS 100

struct translations {
    struct session *session;
    GPtrArray *files; /* a GFileMonitor for each path */
    char *paths;
    unsigned timer;
};

static void drop_file(void *file)
{
    g_file_monitor_cancel(file);
    g_object_unref(file);
}

static gboolean on_settled(void *data)
{
    struct translations *self = data;

    self->timer = 0;
    session_reread_languages(self->session);
    return G_SOURCE_REMOVE;
}

static void on_file_changed(struct translations *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add(SETTLE_MS, on_settled, self);
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    struct translations *self = observer;
    const struct cgram_document *document = session_document(self->session);
    g_autoptr(GString) paths = g_string_new("");

    for (size_t i = 1; i < cgram_document_language_count(document); i++)
        g_string_append_printf(paths, "%s\n", cgram_document_language(document, i).path);
    if (g_strcmp0(paths->str, self->paths) == 0)
        return;
    g_free(self->paths);
    self->paths = g_strdup(paths->str);
    g_ptr_array_set_size(self->files, 0);
    for (size_t i = 1; i < cgram_document_language_count(document); i++) {
        g_autoptr(GFile) file = g_file_new_for_path(cgram_document_language(document, i).path);
        GFileMonitor *watch = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);

        if (watch) {
            g_signal_connect_swapped(watch, "changed", G_CALLBACK(on_file_changed), self);
            g_ptr_array_add(self->files, watch);
        }
    }
}

/* Gives the file an empty entry for each message that it lacks, and starts it if there is none. */
static size_t extend_file(struct session *session, struct cgram_translation language,
                          struct cgram_report *report)
{
    g_autofree char *folder = g_path_get_dirname(language.path);
    struct cgram_buffer old = {0}, new = {0};
    bool exists = g_file_test(language.path, G_FILE_TEST_EXISTS);
    size_t added = 0;

    /* If this fails, so does the write, which tells why. */
    g_mkdir_with_parents(folder, 0777);
    if ((!exists || cgram_file_read(language.path, CGRAM_MAX_TEXT_BYTES, &old, report)) &&
        cgram_po_extend(session_plan(session), language.tag, old.size ? old.data : NULL, old.size,
                        language.path, &new, &added, report) &&
        (added || !exists))
        cgram_file_write(language.path, new.data, new.size, report);
    cgram_buffer_release(&old);
    cgram_buffer_release(&new);
    return added;
}

static struct cgram_translation language_tagged(const struct translations *self, GVariant *tag)
{
    const struct cgram_document *document = session_document(self->session);
    size_t language = 0;

    cgram_document_find_language(document, g_variant_get_string(tag, NULL), &language, NULL);
    return cgram_document_language(document, language);
}

static void on_extend(GSimpleAction *action G_GNUC_UNUSED, GVariant *tag, void *data)
{
    struct translations *self = data;
    struct cgram_translation language = language_tagged(self, tag);
    struct message_log why;

    if (!language.path)
        return;

    unsigned added = (unsigned)extend_file(self->session, language, message_log_start(&why, true));
    g_autofree char *said =
        added
            ? g_strdup_printf(ngettext("Added %u message to %s", "Added %u messages to %s", added),
                              added, language.file)
            : g_strdup_printf(_("%s has every message"), language.file);
    /* A monitor may be slow to notice a file in a folder that was not there. */
    g_free(g_steal_pointer(&self->paths));
    session_reread_languages(self->session);
    session_show_message(self->session, why.report.errors ? why.text : said);
}

static void on_open(GSimpleAction *action G_GNUC_UNUSED, GVariant *tag, void *data)
{
    struct translations *self = data;
    struct cgram_translation language = language_tagged(self, tag);

    if (!language.path)
        return;

    g_autoptr(GFile) file = g_file_new_for_path(language.path);
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *failure = g_strdup_printf(_("No program here opens %s"), language.file);
    if (!g_app_info_launch_default_for_uri(uri, NULL, NULL))
        session_show_message(self->session, failure);
}

static void translations_free(struct translations *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_ptr_array_unref(self->files);
    g_free(self->paths);
    g_free(self);
}

void translations_install(GtkWindow *window, struct session *session)
{
    static const GActionEntry actions[] = {
        {"extend-language", on_extend, .parameter_type = "s"},
        {"open-language", on_open, .parameter_type = "s"},
    };
    struct translations *self = g_new0(struct translations, 1);

    self->session = session;
    self->files = g_ptr_array_new_with_free_func(drop_file);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), self);
    g_signal_connect_swapped(window, "destroy", G_CALLBACK(translations_free), self);
    session_observe(session, SESSION_STRUCTURE | SESSION_HISTORY, on_changed, self);
}
