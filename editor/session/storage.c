#include "storage.h"

#include "command.h"
#include "history.h"
#include "pages.h"
#include "private.h"
#include "session.h"

#include "importers/import.h"
#include "importers/read_back.h"

static GBytes *read_bytes(const char *path, struct cgram_report *report)
{
    struct cgram_buffer buffer = {0};
    GBytes *bytes = cgram_file_read(path, CGRAM_MAX_TEXT_BYTES, &buffer, report)
                        ? g_bytes_new(buffer.data, buffer.size)
                        : NULL;

    cgram_buffer_release(&buffer);
    return bytes;
}

static struct cgram_document *parse_bytes(GBytes *bytes, const char *path,
                                          struct cgram_report *report)
{
    size_t size = 0;
    const void *data = bytes ? g_bytes_get_data(bytes, &size) : NULL;

    return bytes ? cgram_document_parse(data ? data : "", size, path, NULL, report) : NULL;
}

static char *checksum_of(GBytes *bytes)
{
    return bytes ? g_compute_checksum_for_bytes(G_CHECKSUM_SHA256, bytes) : NULL;
}

static void remember_file(struct session *session, const char *path, GBytes *bytes)
{
    char *copy = g_strdup(path);

    g_free(session->path);
    session->path = copy;
    g_free(session->checksum);
    session->checksum = checksum_of(bytes);
    session->opened = true;
}

static void mark_saved(struct session *session, const char *text)
{
    g_free(session->saved_text);
    session->saved_text = g_strdup(text);
    history_end_group(session->history);
}

bool session_open(struct session *session, const char *path, struct cgram_report *report)
{
    g_autoptr(GBytes) bytes = read_bytes(path, NULL);
    /* The first, silent reading finds whether it is a .cgram file. The second reports its problems.
     */
    struct cgram_document *document = parse_bytes(bytes, path, NULL);
    bool own = document != NULL;

    cgram_document_free(document);
    document =
        own ? parse_bytes(bytes, path, report)
            : cgram_import_file(path, &(struct cgram_import_options){.join_pieces = true}, report);
    if (!document)
        return false;
    session_reset(session, document);
    remember_file(session, own ? path : NULL, own ? bytes : NULL);
    session_notify(session, SESSION_EVERYTHING);
    return true;
}

static void replace_document(struct session *session, struct cgram_document *document)
{
    session_begin(session);
    session_swap_document(session, document);
    session_commit(session, SESSION_EVERYTHING, NULL);
}

bool session_reload(struct session *session, struct cgram_report *report)
{
    g_autoptr(GBytes) bytes = read_bytes(session->path, report);
    struct cgram_document *document = parse_bytes(bytes, session->path, report);

    if (!document)
        return false;

    g_autofree char *text = document_to_text(document);
    remember_file(session, session->path, bytes);
    mark_saved(session, text);
    replace_document(session, document);
    return true;
}

bool session_save(struct session *session, const char *path, struct cgram_report *report)
{
    session_end_stroke(session);

    /* A copy takes the new name, so that a failure leaves the session just as it was. */
    const char *current = session_text(session);
    struct cgram_document *copy = cgram_document_parse(
        current, strlen(current), cgram_document_name(session->document), NULL, NULL);
    struct cgram_document *written = copy ? copy : session->document;
    g_autofree char *text =
        cgram_document_set_name(written, path, report) ? document_to_text(written) : NULL;

    if (!text || !cgram_read_back(text, strlen(text), path, report) ||
        !cgram_file_write(path, text, strlen(text), report)) {
        cgram_document_free(copy);
        session_replan(session);
        return false;
    }

    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    remember_file(session, path, bytes);
    mark_saved(session, text);
    if (copy) {
        replace_document(session, copy);
    } else {
        session_begin(session);
        session_commit(session, SESSION_EVERYTHING, NULL);
    }
    return true;
}

bool session_recover(struct session *session, const struct file_version *origin, const char *text,
                     struct cgram_report *report)
{
    const char *path = origin ? origin->path : NULL;
    const char *name = path ? path : cgram_document_name(session->document);
    struct cgram_document *document = cgram_document_parse(text, strlen(text), name, NULL, report);

    if (!document)
        return false;
    /* The saved file is opened first, so that Undo leads back to it. */
    if (path && !session_open(session, path, NULL))
        remember_file(session, path, NULL);
    replace_document(session, document);
    /* Saving must ask if the file is no longer the one that the work began from. */
    if (origin && session_modified(session)) {
        g_free(session->checksum);
        session->checksum = g_strdup(origin->checksum);
    }
    return true;
}

const char *session_path(const struct session *session)
{
    return session->path;
}

char *session_title(const struct session *session)
{
    struct cgram_buffer stem = {0};

    cgram_file_stem(cgram_document_name(session->document), &stem);
    char *title = g_filename_display_name(cgram_buffer_text(&stem));
    cgram_buffer_release(&stem);
    return title;
}

const char *session_text(const struct session *session)
{
    return history_text(session->history);
}

char *session_copy_text(const struct session *session)
{
    return session_stroking(session) ? document_to_text(session->document)
                                     : g_strdup(session_text(session));
}

bool session_modified(const struct session *session)
{
    return !g_str_equal(session_text(session), session->saved_text);
}

bool session_untouched(const struct session *session)
{
    return !session->opened && !session_modified(session);
}

const char *session_checksum(const struct session *session)
{
    return session->checksum;
}

bool session_changed_on_disk(const struct session *session)
{
    g_autoptr(GBytes) bytes = session->path ? read_bytes(session->path, NULL) : NULL;
    g_autofree char *checksum = checksum_of(bytes);

    return bytes && g_strcmp0(checksum, session->checksum) != 0;
}
