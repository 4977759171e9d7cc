#include "command.h"

#include "history.h"
#include "message-log.h"
#include "pages.h"
#include "private.h"

char *document_to_text(const struct cgram_document *document)
{
    struct cgram_buffer buffer = {0};

    cgram_document_write(document, &buffer);
    char *text = or_out_of_memory(buffer.failed ? NULL : g_strdup(cgram_buffer_text(&buffer)));
    cgram_buffer_release(&buffer);
    return text;
}

void session_swap_document(struct session *session, struct cgram_document *document)
{
    session_drop_plan(session);
    cgram_document_free(session->document);
    session->document = document;
}

/* Makes the document what the history's text says. Only a ROM file that has gone can stop it. */
static bool restore(struct session *session, struct selection selection)
{
    struct message_log log;
    const char *text = history_text(session->history);
    struct cgram_document *document =
        cgram_document_parse(text, strlen(text), cgram_document_name(session->document), NULL,
                             message_log_start(&log, false));

    if (document) {
        session_swap_document(session, document);
        session->selection = selection;
    }
    session_replan(session);
    if (!document)
        session_show_message(session, log.text);
    return document != NULL;
}

struct cgram_report *session_begin(struct session *session)
{
    session_end_stroke(session);
    session->selection_before = session->selection;
    session->floating.active = false;
    g_string_truncate(session->removals, 0);
    return message_log_start(&session->log, false);
}

void session_note_removal(struct session *session, const char *format, ...)
{
    va_list arguments;

    if (session->removals->len)
        g_string_append_c(session->removals, '\n');
    va_start(arguments, format);
    g_string_append_vprintf(session->removals, format, arguments);
    va_end(arguments);
}

static void record(struct session *session, const char *group)
{
    g_autofree char *text = document_to_text(session->document);

    history_record(session->history, text, group, session->selection_before, session->selection);
}

bool session_commit(struct session *session, unsigned changes, const char *group)
{
    bool done = session->log.report.errors == 0;
    bool removed = done && session->removals->len > 0;
    g_autofree char *said =
        g_strconcat(removed ? session->removals->str : "",
                    removed && session->log.text[0] ? "\n" : "", session->log.text, NULL);

    session->message_offers_undo = false;
    /* Undo must take back the removal alone, and no typing before or after it. */
    if (removed)
        group = NULL;
    if (done) {
        if (changes == SESSION_DOTS)
            session_replan_dots(session);
        else
            session_replan(session);
        if (session->selection.glyph != session->selection_before.glyph)
            session_show_page_of_glyph(session);
        record(session, group);
    } else {
        restore(session, session->selection_before);
        changes = SESSION_CONTENT;
    }
    session_notify(session, changes | SESSION_SELECTION | SESSION_HISTORY);
    if (said[0])
        session_set_message(session, said, removed);
    return done;
}

void session_end_stroke(struct session *session)
{
    if (!session->stroke.active)
        return;
    session->stroke.active = false;
    /* Its dots were planned and shown as they were drawn, so only the history is left. */
    record(session, NULL);
    session->message_offers_undo = false;
    session_notify(session, session->stroke.tool == TOOL_SELECT
                                ? SESSION_HISTORY | SESSION_SELECTION
                                : SESSION_HISTORY);
}

bool session_stroking(const struct session *session)
{
    return session->stroke.active;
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
        session_show_page_of_glyph(session);
    session_notify(session, SESSION_SELECTION);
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
    session->other_frame_offset = 0;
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
