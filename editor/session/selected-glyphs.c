#include "selected-glyphs.h"

#include "command.h"
#include "private.h"

static void show_glyph(struct session *session, struct selection *selection, size_t index)
{
    selection->glyph = index;
    selection->frame = 0;
    selection->dots = (struct area){0};
    session->other_frame_offset = 0;
}

static void mark(struct session *session, size_t index)
{
    const char *name = cgram_document_item_name(session->document, CGRAM_GLYPH, index);

    if (name)
        g_hash_table_add(session->selected_names, g_strdup(name));
}

void session_set_selected_glyphs(struct session *session, size_t first, size_t count)
{
    show_glyph(session, &session->selection, first);
    g_hash_table_remove_all(session->selected_names);
    for (size_t i = 0; i < count; i++)
        mark(session, first + i);
}

void session_select_glyphs(struct session *session, size_t shown, const size_t *indexes,
                           size_t count)
{
    session_end_stroke(session);

    struct selection selection = session->selection;
    if (shown != selection.glyph)
        show_glyph(session, &selection, shown);
    g_hash_table_remove_all(session->selected_names);
    mark(session, shown);
    for (size_t i = 0; i < count; i++)
        mark(session, indexes[i]);
    session_select(session, selection);
}

void session_select_glyph(struct session *session, size_t index)
{
    if (index != session->selection.glyph || g_hash_table_size(session->selected_names) > 1)
        session_select_glyphs(session, index, NULL, 0);
}

static bool several_are_selected(const struct session *session)
{
    return session_glyph(session) && g_hash_table_size(session->selected_names) > 1 &&
           g_hash_table_contains(session->selected_names, cgram_glyph_name(session_glyph(session)));
}

void session_ensure_glyph_selected(struct session *session, size_t index)
{
    const char *name = cgram_document_item_name(session->document, CGRAM_GLYPH, index);

    if (name &&
        !(several_are_selected(session) && g_hash_table_contains(session->selected_names, name)))
        session_select_glyph(session, index);
}

GPtrArray *session_selected_glyphs(const struct session *session)
{
    GPtrArray *glyphs = g_ptr_array_new();
    bool several = several_are_selected(session);
    struct cgram_glyph *glyph;

    for (size_t i = 0; several && (glyph = cgram_document_glyph(session->document, i)); i++)
        if (g_hash_table_contains(session->selected_names, cgram_glyph_name(glyph)))
            g_ptr_array_add(glyphs, glyph);
    if (!several && session_glyph(session))
        g_ptr_array_add(glyphs, session_edited_glyph(session));
    return glyphs;
}

size_t session_index_of(const struct session *session, const struct cgram_glyph *glyph)
{
    size_t index = 0;

    cgram_document_find(session->document, CGRAM_GLYPH, cgram_glyph_name(glyph), &index);
    return index;
}
