#include "session.h"

#include "command.h"
#include "history.h"
#include "pages.h"
#include "private.h"

struct session *session_new(void)
{
    struct session *session = g_new0(struct session, 1);
    struct cgram_document *document = or_out_of_memory(cgram_document_new("glyphs.cgram", NULL));

    session->observers = g_array_new(FALSE, FALSE, sizeof(struct observer));
    session->selected_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    session->removals = g_string_new("");
    or_out_of_memory(cgram_document_add_glyph(document, "glyph", NULL));
    session_reset(session, document);
    return session;
}

static void release_document(struct session *session)
{
    if (!session->document)
        return;
    session_clear_screen_state(session);
    session_swap_document(session, NULL);
    history_free(session->history);
    g_free(session->saved_text);
}

void session_free(struct session *session)
{
    release_document(session);
    g_array_unref(session->observers);
    g_hash_table_unref(session->selected_names);
    g_free(session->checksum);
    g_string_free(session->removals, TRUE);
    g_free(session->message);
    g_free(session->path);
    g_free(session);
}

void session_reset(struct session *session, struct cgram_document *document)
{
    release_document(session);
    session->document = document;
    session->saved_text = document_to_text(document);
    session->history = history_new(session->saved_text);
    session->selection = (struct selection){0};
    session->stroke.active = session->floating.active = session->playing = false;
    session->other_frame_offset = 0;
    g_hash_table_remove_all(session->selected_names);
    session_replan(session);
}
