/* The session's life, its selection, its observers, and the frame around each command. */
#include "private.h"

struct observer {
    unsigned interests;
    void (*changed)(void *observer, unsigned changes);
    void *data;
};

void *session_or_abort(void *allocated)
{
    if (!allocated)
        g_error("out of memory");
    return allocated;
}

char *session_write(const struct cgram_document *document)
{
    struct cgram_buffer buffer = {0};

    cgram_document_write(document, &buffer);
    char *text = session_or_abort(buffer.failed ? NULL : g_strdup(cgram_buffer_text(&buffer)));
    cgram_buffer_release(&buffer);
    return text;
}

struct session *session_new(void)
{
    struct session *session = g_new0(struct session, 1);
    struct cgram_document *document = session_or_abort(cgram_document_new("glyphs.cgram", NULL));

    session->observers = g_array_new(FALSE, FALSE, sizeof(struct observer));
    session->selected_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    session->removals = g_string_new("");
    session_or_abort(cgram_document_add_glyph(document, "glyph", NULL));
    session_reset(session, document);
    return session;
}

void session_swap_document(struct session *session, struct cgram_document *document)
{
    session_drop_plan(session);
    cgram_document_free(session->document);
    session->document = document;
}

static void release_document(struct session *session)
{
    if (!session->document)
        return;
    screen_state_clear(&session->screens);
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
    session->saved_text = session_write(document);
    session->history = history_new(session->saved_text);
    session->selection = (struct selection){0};
    session->stroke.active = session->floating.active = session->playing = false;
    session->frame_reach = 0;
    g_hash_table_remove_all(session->selected_names);
    session_replan(session);
}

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

static void tell(struct session *session, const char *message, bool offers_undo)
{
    g_free(session->message);
    session->message = g_strdup(message);
    session->message_offers_undo = offers_undo;
    session_notify(session, SESSION_MESSAGE);
}

void session_tell(struct session *session, const char *message)
{
    tell(session, message, false);
}

void session_say_removed(struct session *session, const char *format, ...)
{
    va_list arguments;

    if (session->removals->len)
        g_string_append_c(session->removals, '\n');
    va_start(arguments, format);
    g_string_append_vprintf(session->removals, format, arguments);
    va_end(arguments);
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

void session_select(struct session *session, struct selection selection)
{
    bool other_glyph = selection.glyph != session->selection.glyph;

    session_end_stroke(session);
    history_end_group(session->history);
    session->floating.active = false;
    session->selection = selection;
    session_clamp_selection(session);
    if (other_glyph)
        session_turn_to_glyph(session);
    session_notify(session, SESSION_SELECTION);
}

/* Makes the document what the history's text says. Only a ROM file that has gone can stop it. */
static bool restore(struct session *session, struct selection selection)
{
    struct transcript transcript;
    const char *text = history_text(session->history);
    struct cgram_document *document =
        cgram_document_parse(text, strlen(text), cgram_document_name(session->document), NULL,
                             transcript_start(&transcript, false));

    if (document) {
        session_swap_document(session, document);
        session->selection = selection;
    }
    session_replan(session);
    if (!document)
        session_tell(session, transcript.text);
    return document != NULL;
}

struct cgram_report *session_begin(struct session *session)
{
    session_end_stroke(session);
    session->selection_before = session->selection;
    session->floating.active = false;
    g_string_truncate(session->removals, 0);
    return transcript_start(&session->transcript, false);
}

bool session_commit(struct session *session, unsigned changes, const char *group)
{
    bool done = session->transcript.report.errors == 0;
    bool removed = done && session->removals->len > 0;
    g_autofree char *said = g_strconcat(removed ? session->removals->str : "",
                                        removed && session->transcript.text[0] ? "\n" : "",
                                        session->transcript.text, NULL);

    session->message_offers_undo = false;
    /* Undo must take back the removal alone, and no typing before or after it. */
    if (removed)
        group = NULL;
    if (done) {
        g_autofree char *text = session_write(session->document);
        if (changes == SESSION_DOTS)
            session_replan_dots(session);
        else
            session_replan(session);
        if (session->selection.glyph != session->selection_before.glyph)
            session_turn_to_glyph(session);
        history_record(session->history, text, group, session->selection_before,
                       session->selection);
    } else {
        restore(session, session->selection_before);
        changes = SESSION_CONTENT;
    }
    session_notify(session, changes | SESSION_SELECTION | SESSION_HISTORY);
    if (said[0])
        tell(session, said, removed);
    return done;
}

bool session_can_undo(const struct session *session)
{
    return history_can_step(session->history, false);
}

bool session_can_redo(const struct session *session)
{
    return history_can_step(session->history, true);
}

static void step(struct session *session, bool forward)
{
    session_end_stroke(session);
    if (!history_can_step(session->history, forward))
        return;
    session->message_offers_undo = session->floating.active = false;
    session->frame_reach = 0;
    if (!restore(session, history_step(session->history, forward)))
        history_step(session->history, !forward);
    session_notify(session, SESSION_EVERYTHING);
}

void session_undo(struct session *session)
{
    step(session, false);
}

void session_redo(struct session *session)
{
    step(session, true);
}
