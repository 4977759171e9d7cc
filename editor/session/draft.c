#include "draft.h"

#include "name-lock.h"
#include "storage.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>

/* A draft is a line with the document's path, escaped, a tab and the file's checksum, and then the
 * document's text. The first release wrote no tab and no checksum. */
#define SUFFIX ".draft"

struct draft {
    char *path;
    bool owned; /* the copy on disk is this editor's */
    struct name_lock *lock;
};

static struct draft *draft_named(const char *folder, const char *name)
{
    struct draft *draft = g_new0(struct draft, 1);

    draft->path = g_build_filename(folder, name, NULL);
    return draft;
}

/* An editor that cannot take the lock still keeps and recovers drafts. */
static void own(struct draft *draft)
{
    if (!draft->owned)
        draft->lock = name_lock_new(draft->path);
    draft->owned = true;
}

static void disown(struct draft *draft)
{
    if (draft->lock)
        name_lock_free(g_steal_pointer(&draft->lock));
    draft->owned = false;
}

struct draft *draft_new(const char *folder)
{
    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(id, SUFFIX, NULL);

    return draft_named(folder, name);
}

struct draft *draft_adopt(const char *folder)
{
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);

    for (const char *name; entries && (name = g_dir_read_name(entries));) {
        if (!g_str_has_suffix(name, SUFFIX))
            continue;

        struct draft *draft = draft_named(folder, name);
        if (!name_lock_is_held(draft->path)) {
            own(draft);
            return draft;
        }
        draft_free(draft);
    }
    return NULL;
}

void draft_free(struct draft *draft)
{
    disown(draft);
    g_free(draft->path);
    g_free(draft);
}

void draft_remove(struct draft *draft)
{
    if (!draft->owned)
        return;
    g_unlink(draft->path);
    disown(draft);
}

bool draft_update(struct draft *draft, const struct session *session, struct cgram_report *report)
{
    if (!session_modified(session)) {
        draft_remove(draft);
        return true;
    }

    g_autofree char *folder = g_path_get_dirname(draft->path);
    if (g_mkdir_with_parents(folder, 0700) != 0)
        return cgram_error(report, CGRAM_NOWHERE, _("Cannot keep a recovery copy in %s: %s"),
                           folder, g_strerror(errno));

    g_autofree char *origin = g_strescape(session_path(session) ? session_path(session) : "", NULL);
    const char *checksum = session_checksum(session) ? session_checksum(session) : "";
    g_autofree char *content =
        g_strconcat(origin, "\t", checksum, "\n", session_text(session), NULL);

    own(draft);
    return cgram_file_write(draft->path, content, strlen(content), report);
}

bool draft_restore(struct draft *draft, struct session *session, struct cgram_report *report)
{
    g_autofree char *content = NULL;
    char *text =
        g_file_get_contents(draft->path, &content, NULL, NULL) ? strchr(content, '\n') : NULL;

    if (text) {
        *text++ = '\0';
        char *checksum = strchr(content, '\t');
        if (checksum)
            *checksum++ = '\0';
        g_autofree char *path = g_strcompress(content);
        struct file_version origin = {path, checksum};
        if (session_recover(session, path[0] ? &origin : NULL, text, report))
            return true;
    }

    g_autofree char *aside = g_strconcat(draft->path, ".txt", NULL);
    bool moved = g_rename(draft->path, aside) == 0;
    if (moved)
        draft_remove(draft);
    return cgram_error(report, CGRAM_NOWHERE, _("The unsaved text is kept in %s"),
                       moved ? aside : draft->path);
}
