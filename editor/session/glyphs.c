#include "glyphs.h"

#include "cell-edit.h"
#include "command.h"
#include "dot-grid.h"
#include "private.h"
#include "selected-glyphs.h"

static char *rows_of(const struct cgram_screen *screen)
{
    GString *text = g_string_new("");

    for (unsigned row = 0; row < cgram_screen_row_count(screen); row++)
        g_string_append_printf(text, "%s\n", cgram_screen_row(screen, row));
    return g_string_free(text, FALSE);
}

static GPtrArray *rows_of_each_screen(const struct cgram_document *document)
{
    GPtrArray *texts = g_ptr_array_new_with_free_func(g_free);

    for (size_t i = 0; i < cgram_document_count(document, CGRAM_SCREEN); i++)
        g_ptr_array_add(texts, rows_of(cgram_document_screen(document, i)));
    return texts;
}

static void say_deleted(struct session *session, const GPtrArray *glyphs,
                        const GPtrArray *screens_before)
{
    g_autoptr(GPtrArray) screens = rows_of_each_screen(session->document);
    g_autofree char *what =
        glyphs->len == 1
            ? g_strdup_printf(_("“%s”"), cgram_glyph_name(glyphs->pdata[0]))
            : g_strdup_printf(ngettext("%u glyph", "%u glyphs", glyphs->len), glyphs->len);
    const char *screen = NULL;
    unsigned changed = 0;

    for (unsigned i = 0; i < screens->len; i++) {
        if (!g_str_equal(screens->pdata[i], screens_before->pdata[i])) {
            screen = cgram_document_item_name(session->document, CGRAM_SCREEN, i);
            changed++;
        }
    }
    if (changed > 1)
        session_note_removal(session,
                             ngettext("Removed %s, also from %u screen",
                                      "Removed %s, also from %u screens", changed),
                             what, changed);
    else if (changed)
        session_note_removal(session, _("Removed %s, also from the screen “%s”"), what, screen);
    else
        session_note_removal(session, _("Removed %s"), what);
}

void session_delete_glyphs(struct session *session)
{
    if (!session_glyph(session))
        return;

    struct cgram_report *report = session_begin(session);
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(session);
    g_autoptr(GPtrArray) screens = rows_of_each_screen(session->document);
    size_t first = session_index_of(session, glyphs->pdata[0]);

    for (unsigned i = 0; i < glyphs->len; i++)
        session_erase_uses(session, cgram_glyph_name(glyphs->pdata[i]), report);
    say_deleted(session, glyphs, screens);
    for (unsigned i = glyphs->len; i-- > 0;)
        cgram_document_remove(session->document, CGRAM_GLYPH,
                              session_index_of(session, glyphs->pdata[i]));
    session_set_selected_glyphs(session, first, 0);
    session_commit(session, SESSION_CONTENT, NULL);
}

void session_move_glyphs(struct session *session, size_t to)
{
    size_t count = cgram_document_count(session->document, CGRAM_GLYPH);
    const struct cgram_glyph *shown = session_glyph(session);
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(session);

    if (to >= count)
        return;
    session_begin(session);
    to = MIN(to, count - glyphs->len);
    /* Those that move down are moved from the last to the first, so that none displaces another. */
    for (unsigned i = glyphs->len; i-- > 0;)
        if (session_index_of(session, glyphs->pdata[i]) < to + i)
            cgram_document_move(session->document, CGRAM_GLYPH,
                                session_index_of(session, glyphs->pdata[i]), to + i);
    for (unsigned i = 0; i < glyphs->len; i++)
        if (session_index_of(session, glyphs->pdata[i]) > to + i)
            cgram_document_move(session->document, CGRAM_GLYPH,
                                session_index_of(session, glyphs->pdata[i]), to + i);
    session->selection.glyph = session_index_of(session, shown);
    session_commit(session, SESSION_CONTENT, NULL);
}

void session_pin_glyph(struct session *session, int slot)
{
    if (!session_glyph(session))
        return;
    session_begin(session);
    cgram_glyph_set_slot(session_edited_glyph(session), slot);
    session_commit(session, SESSION_STRUCTURE, NULL);
}

bool session_set_character(struct session *session, const char *text)
{
    uint32_t character = 0;

    if (!session_glyph(session))
        return false;

    struct cgram_report *report = session_begin(session);
    if (text[0] && !cgram_character_parse(text, strlen(text), &character))
        cgram_error(report, CGRAM_NOWHERE, _("Give one character, such as ł or U+0142"));
    else
        cgram_glyph_set_character(session_edited_glyph(session), character);
    return session_commit(session, SESSION_STRUCTURE, NULL);
}

void session_resize_glyph(struct session *session, unsigned columns, unsigned rows)
{
    if (!session_glyph(session))
        return;

    struct cgram_report *report = session_begin(session);
    struct cgram_glyph *glyph = session_edited_glyph(session);
    struct area kept = {.width = (int)columns * CGRAM_CELL_WIDTH,
                        .height = (int)(rows * cgram_cell_height(cgram_glyph_cell(glyph)))};

    if (glyph_has_dots_outside(glyph, kept))
        session_note_removal(session, _("Removed the dots of “%s” that no longer fit"),
                             cgram_glyph_name(glyph));
    cgram_glyph_resize(glyph, columns, rows, report);
    session_commit(session, SESSION_CONTENT, NULL);
}

bool session_rename(struct session *session, enum cgram_kind kind, size_t index, const char *name)
{
    const char *old = cgram_document_item_name(session->document, kind, index);
    g_autofree char *word = g_strdelimit(g_strstrip(g_strdup(name)), " ", '_');

    if (!old)
        return false;

    bool same = g_str_equal(old, word);
    struct cgram_report *report = session_begin(session);
    if (!same)
        cgram_document_rename(session->document, kind, index, word, report);
    return session_commit(session, SESSION_STRUCTURE, NULL);
}
