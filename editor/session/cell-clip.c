#include "cell-clip.h"

#include "cell-edit.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "selected-cells.h"
#include "storage.h"
#include "tokens.h"

struct cell_clip {
    struct cgram_document *document; /* a copy, for the glyphs and fields that the cells name */
    struct piece_map *map;
    struct cell_area cells;
};

struct cell_clip *session_copy_cells(const struct session *session)
{
    const char *text = session_text(session);
    struct cgram_document *document = cgram_document_parse(
        text, strlen(text), cgram_document_name(session->document), NULL, NULL);
    struct cell_area cells = session_cells(session);

    if (!document)
        return NULL;

    struct cell_clip *clip = g_rc_box_new0(struct cell_clip);
    *clip = (struct cell_clip){document, piece_map_new(document, (const char *[]){NULL}),
                               (struct cell_area){0, 0, cells.columns, cells.rows}};
    piece_map_stamp(clip->map, 0, 0, session_piece_map(session), cells, NULL);
    return clip;
}

struct cell_clip *cell_clip_ref(struct cell_clip *clip)
{
    return g_rc_box_acquire(clip);
}

static void clear_clip(void *data)
{
    struct cell_clip *clip = data;

    piece_map_free(clip->map);
    cgram_document_free(clip->document);
}

void cell_clip_unref(struct cell_clip *clip)
{
    g_rc_box_release_full(clip, clear_clip);
}

char *cell_clip_text(const struct cell_clip *clip)
{
    GString *text = g_string_new("");

    for (int row = 0; row < clip->cells.rows; row++) {
        g_autofree char *line = piece_map_text(clip->map, row, 0, clip->cells.columns);
        g_string_append_printf(text, "%s%s", row ? "\n" : "", line);
    }
    return g_string_free(text, FALSE);
}

static void bring_name(struct cgram_document *document, const struct cgram_document *source,
                       const char *name, struct cgram_report *report);

/* A token's glyph or field is copied in, unless the document has its own by that name. */
static void bring_token(struct cgram_document *document, const struct cgram_document *source,
                        const char *token, struct cgram_report *report)
{
    g_autofree char *name = token_name(token);
    size_t index = 0;

    if (name && !cgram_document_find(document, CGRAM_GLYPH, name, &index) &&
        !cgram_document_find(document, CGRAM_FIELD, name, &index))
        bring_name(document, source, name, report);
}

static void bring_field(struct cgram_document *document, const struct cgram_document *source,
                        size_t index, struct cgram_report *report)
{
    const struct cgram_field *field = cgram_document_field(source, index);
    struct cgram_field plain = cgram_field_default(field->kind);
    size_t copy = cgram_document_count(document, CGRAM_FIELD);
    g_autoptr(GPtrArray) choices = g_ptr_array_new();
    const char *choice = NULL;

    if (!cgram_document_add_field(document, cgram_document_item_name(source, CGRAM_FIELD, index),
                                  &plain, report))
        return;
    cgram_document_set_field_details(document, copy, field,
                                     cgram_document_field_details(source, index), report);
    for (size_t i = 0; (choice = cgram_document_choice(source, index, i)); i++) {
        g_ptr_array_add(choices, (char *)choice);
        for (const char *at = choice; *at; at += token_size(at)) {
            g_autofree char *token = g_strndup(at, token_size(at));
            bring_token(document, source, token, report);
        }
    }
    if (choices->len)
        cgram_document_set_choices(document, copy, (const char *const *)choices->pdata,
                                   choices->len, report);
}

static void bring_name(struct cgram_document *document, const struct cgram_document *source,
                       const char *name, struct cgram_report *report)
{
    size_t index = 0;

    if (cgram_document_find(source, CGRAM_GLYPH, name, &index)) {
        struct cgram_glyph *glyph = cgram_document_add_glyph(document, name, report);
        if (glyph)
            cgram_glyph_copy_picture(glyph, cgram_document_glyph(source, index), report);
    } else if (cgram_document_find(source, CGRAM_FIELD, name, &index)) {
        bring_field(document, source, index, report);
    }
}

void session_paste_cells(struct session *session, const struct cell_clip *clip)
{
    struct cell_area to = clip->cells;
    const struct piece *piece = NULL;
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return;

    struct cell_area selected = session_cells(session);
    to.column = MIN(selected.column, session_columns(session) - to.columns);
    to.row = MIN(selected.row, session_row_limit(session) - to.rows);
    if (to.column < 0 || to.row < 0) {
        cgram_error(edit.report, CGRAM_NOWHERE, _("There is no room for %d×%d cells on this panel"),
                    to.columns, to.rows);
    } else {
        for (unsigned i = 0; (piece = piece_map_get(clip->map, i)); i++)
            bring_token(session->document, clip->document, piece->token, edit.report);
        if (session->selection.has_selected_cells)
            piece_map_erase(edit.map, selected, NULL);
        piece_map_stamp(edit.map, to.column, to.row, clip->map, clip->cells, edit.removed);
        session->selection = selection_with_cells(session->selection, to);
    }
    session_commit_edit(session, &edit, NULL);
}
