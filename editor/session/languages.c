#include "languages.h"

#include "command.h"
#include "pages.h"
#include "private.h"

void session_show_language(struct session *session, size_t language)
{
    if (language == session_language(session))
        return;
    session->screens.language =
        g_intern_string(cgram_document_language(session->document, language).tag);
    session_select(session, session->selection);
}

void session_reread_languages(struct session *session)
{
    session_replan(session);
    session_notify(session, SESSION_STRUCTURE | SESSION_SELECTION);
}

/* A new language's file goes beside the last one's. */
static char *file_for(const struct cgram_document *document, const char *tag)
{
    const char *last =
        cgram_document_language(document, cgram_document_language_count(document) - 1).file;
    g_autofree char *folder = last ? g_path_get_dirname(last) : g_strdup("lang");

    return g_str_equal(folder, ".") ? g_strconcat(tag, ".po", NULL)
                                    : g_strconcat(folder, "/", tag, ".po", NULL);
}

bool session_add_language(struct session *session, const char *tag)
{
    struct cgram_report *report = session_begin(session);
    g_autofree char *file = file_for(session->document, tag);

    if (!session->path)
        cgram_error(report, CGRAM_NOWHERE,
                    _("Save the document first, because its translations are kept beside it"));
    else if (cgram_document_find_language(session->document, tag, NULL, NULL))
        cgram_error(report, CGRAM_NOWHERE, _("The document already has the language “%s”"), tag);
    else if (!cgram_document_set_language(session->document, tag, file, false, NULL))
        cgram_error(report, CGRAM_NOWHERE, _("Give the language’s tag, such as de or pt_BR"));
    return session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_set_capitals(struct session *session, size_t language, bool capitals)
{
    struct cgram_translation translation = cgram_document_language(session->document, language);

    if (!translation.file)
        return;
    cgram_document_set_language(session->document, translation.tag, translation.file, capitals,
                                session_begin(session));
    session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_remove_language(struct session *session, size_t language)
{
    struct cgram_translation translation = cgram_document_language(session->document, language);

    if (!translation.file)
        return;
    session_begin(session);
    session_note_removal(session, _("Removed the language %s. Its file is kept."), translation.tag);
    cgram_document_remove_language(session->document, language);
    session_commit(session, SESSION_STRUCTURE, NULL);
}

bool session_set_alphabet(struct session *session, const char *alphabet)
{
    g_autofree char *text = g_strstrip(g_strdup(alphabet));

    cgram_document_set_alphabet(session->document, text[0] ? text : NULL, session_begin(session));
    return session_commit(session, SESSION_STRUCTURE, NULL);
}
