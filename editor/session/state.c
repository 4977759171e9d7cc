#include "state.h"

#include "private.h"

void session_observe(struct session *session, unsigned interests,
                     void (*changed)(void *observer, unsigned changes), void *observer)
{
    struct observer entry = {interests, changed, observer};

    g_array_append_val(session->observers, entry);
    changed(observer, SESSION_EVERYTHING);
}

void session_forget_observers(struct session *session)
{
    g_array_set_size(session->observers, 0);
}

void session_notify(struct session *session, unsigned changes)
{
    for (unsigned i = 0; i < session->observers->len; i++) {
        struct observer entry = g_array_index(session->observers, struct observer, i);
        if (entry.interests & changes)
            entry.changed(entry.data, changes);
    }
}

void session_set_message(struct session *session, const char *message, bool offers_undo)
{
    g_free(session->message);
    session->message = g_strdup(message);
    session->message_offers_undo = offers_undo;
    session_notify(session, SESSION_MESSAGE);
}

void session_show_message(struct session *session, const char *message)
{
    session_set_message(session, message, false);
}

bool session_message_offers_undo(const struct session *session)
{
    return session->message_offers_undo;
}

const char *session_message(const struct session *session)
{
    return session->message;
}

const struct cgram_document *session_document(const struct session *session)
{
    return session->document;
}

struct cgram_glyph *session_edited_glyph(const struct session *session)
{
    return cgram_document_glyph(session->document, session->selection.glyph);
}

const struct cgram_glyph *session_glyph(const struct session *session)
{
    return session_edited_glyph(session);
}

struct selection session_selection(const struct session *session)
{
    return session->selection;
}
