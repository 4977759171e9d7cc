#include "recovery.h"

#include "dialogs.h"
#include "session/command.h"
#include "session/draft.h"
#include "session/message-log.h"
#include "session/storage.h"

#include <glib/gi18n.h>

#define DRAFT_DELAY_MS 500

struct recovery {
    GtkWindow *window;
    struct session *session;
    EditorBanner *banner;
    struct draft *draft;
    unsigned timer;
    bool failed; /* to write the draft, last time */
};

static char *drafts_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "cgram", "drafts", NULL);
}

static gboolean write_draft(void *data)
{
    struct recovery *recovery = data;
    struct message_log why;

    /* A slow disk must not hold up a stroke. */
    if (session_stroking(recovery->session))
        return G_SOURCE_CONTINUE;

    bool failed = !draft_update(recovery->draft, recovery->session, message_log_start(&why, false));
    if (failed && !recovery->failed)
        editor_banner_show(recovery->banner, why.text, _("_Save"), "win.save");
    recovery->failed = failed;
    recovery->timer = 0;
    return G_SOURCE_REMOVE;
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    struct recovery *recovery = observer;

    if (!session_modified(recovery->session))
        draft_remove(recovery->draft);
    else if (!recovery->timer)
        recovery->timer = g_timeout_add(DRAFT_DELAY_MS, write_draft, recovery);
}

bool recovery_has_work(void)
{
    g_autofree char *folder = drafts_folder();
    struct draft *orphan = draft_adopt(folder);

    if (!orphan)
        return false;
    draft_free(orphan);
    return true;
}

bool recovery_take_work(struct recovery *recovery)
{
    g_autofree char *folder = drafts_folder();
    struct draft *orphan = draft_adopt(folder);
    struct message_log why;

    if (!orphan)
        return false;
    if (!draft_restore(orphan, recovery->session, message_log_start(&why, true))) {
        draft_free(orphan);
        dialog_fail(recovery->window, _("Could Not Recover Unsaved Work"), why.text);
        return false;
    }
    draft_free(recovery->draft);
    recovery->draft = orphan;
    if (!session_modified(recovery->session)) {
        draft_remove(orphan);
    } else if (session_changed_on_disk(recovery->session)) {
        editor_banner_show(recovery->banner,
                           _("Unsaved work was recovered, but the file has changed since"),
                           _("Save _As…"), "win.save-as");
        editor_banner_offer(recovery->banner, _("_Reload"), "win.reload");
    } else {
        editor_banner_show(recovery->banner, _("Unsaved work was recovered"), _("_Save"),
                           "win.save");
    }
    return true;
}

struct recovery *recovery_new(GtkWindow *window, struct session *session, EditorBanner *banner)
{
    struct recovery *recovery = g_new(struct recovery, 1);
    g_autofree char *folder = drafts_folder();

    *recovery = (struct recovery){window, session, banner, .draft = draft_new(folder)};
    session_observe(session, SESSION_HISTORY, on_changed, recovery);
    return recovery;
}

void recovery_discard(struct recovery *recovery)
{
    g_clear_handle_id(&recovery->timer, g_source_remove);
    draft_remove(recovery->draft);
}

void recovery_free(struct recovery *recovery)
{
    g_clear_handle_id(&recovery->timer, g_source_remove);
    draft_free(recovery->draft);
    g_free(recovery);
}
