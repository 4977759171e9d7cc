#include "new-glyphs.h"

#include "command.h"
#include "message-log.h"
#include "private.h"
#include "selected-glyphs.h"
#include "storage.h"

#include "importers/import.h"

static size_t glyph_count(const struct session *session)
{
    return cgram_document_count(session->document, CGRAM_GLYPH);
}

static struct cgram_glyph *append(struct session *session, const char *wanted,
                                  struct cgram_report *report)
{
    struct cgram_name name = cgram_document_unused_name(session->document, CGRAM_GLYPH, wanted);

    return cgram_document_add_glyph(session->document, name.text, report);
}

static struct cgram_glyph *append_copy(struct session *session, const struct cgram_glyph *source,
                                       struct cgram_report *report)
{
    struct cgram_glyph *glyph = append(session, cgram_glyph_name(source), report);

    return glyph && cgram_glyph_copy_picture(glyph, source, report) ? glyph : NULL;
}

/* Moves the `count` last glyphs to `position`, if that is before them, and selects them. */
static void commit_appended(struct session *session, size_t count, size_t position)
{
    size_t first = glyph_count(session) - MIN(count, glyph_count(session));

    for (size_t i = 0; position < first && i < count; i++)
        cgram_document_move(session->document, CGRAM_GLYPH, first + i, position + i);
    session_set_selected_glyphs(session, MIN(position, first), count);
    session_commit(session, SESSION_CONTENT, NULL);
}

static size_t position_after_selection(const struct session *session)
{
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(session);

    return glyphs->len ? session_index_of(session, glyphs->pdata[glyphs->len - 1]) + 1 : 0;
}

/* In a new document, the first glyphs that are brought in replace the blank one. */
static struct cgram_report *begin_bringing_in(struct session *session)
{
    struct cgram_report *report = session_begin(session);

    if (session_untouched(session))
        cgram_document_remove(session->document, CGRAM_GLYPH, 0);
    return report;
}

void session_add_glyph(struct session *session)
{
    append(session, "glyph", session_begin(session));
    commit_appended(session, 1, SIZE_MAX);
}

void session_duplicate_glyphs(struct session *session)
{
    if (!session_glyph(session))
        return;

    struct cgram_report *report = session_begin(session);
    g_autoptr(GPtrArray) glyphs = session_selected_glyphs(session);
    size_t position = position_after_selection(session);

    for (unsigned i = 0; i < glyphs->len && !report->errors; i++)
        append_copy(session, glyphs->pdata[i], report);
    commit_appended(session, glyphs->len, position);
}

void session_add_from_rom(struct session *session, uint8_t code)
{
    struct cgram_bitmap bitmap = cgram_rom_bitmap(cgram_document_rom(session->document),
                                                  cgram_document_cell(session->document), code);
    g_autofree char *name = g_strdup_printf("rom_%02x", code);
    struct cgram_glyph *glyph = append(session, name, begin_bringing_in(session));

    if (glyph)
        cgram_glyph_set_bitmap(glyph, 0, 0, 0, &bitmap);
    commit_appended(session, 1, SIZE_MAX);
}

static void warn_if_cut(const struct session *session, enum cgram_cell cell,
                        struct cgram_report *report)
{
    if (cgram_cell_height(cell) > cgram_cell_height(cgram_document_cell(session->document)))
        cgram_warning(report, CGRAM_NOWHERE,
                      _("Drawn for %s cells, so the lowest rows are cut off"),
                      cgram_cell_name(cell));
}

void session_add_copy(struct session *session, const struct cgram_glyph *source)
{
    struct cgram_report *report = begin_bringing_in(session);

    append_copy(session, source, report);
    warn_if_cut(session, cgram_glyph_cell(source), report);
    commit_appended(session, 1, SIZE_MAX);
}

/* A bit for each slot that the glyph is pinned to. */
static uint32_t pinned_slots(const struct cgram_glyph *glyph)
{
    unsigned cells = MIN(cgram_glyph_columns(glyph) * cgram_glyph_rows(glyph), CGRAM_MAX_SLOTS);

    return cgram_glyph_slot(glyph) == CGRAM_NO_SLOT
               ? 0
               : ((1U << cells) - 1) << cgram_glyph_slot(glyph);
}

/* A copy gives up its slot or its character if a glyph of this document has it. */
static void append_all(struct session *session, const struct cgram_document *source,
                       struct cgram_report *report)
{
    g_autoptr(GHashTable) characters = g_hash_table_new(NULL, NULL);
    uint32_t taken = UINT32_MAX << cgram_cell_slots(cgram_document_cell(session->document));
    const struct cgram_glyph *glyph;

    for (size_t i = 0; (glyph = cgram_document_glyph(session->document, i)); i++) {
        taken |= pinned_slots(glyph);
        g_hash_table_add(characters, GUINT_TO_POINTER(cgram_glyph_character(glyph)));
    }
    for (size_t i = 0; (glyph = cgram_document_glyph(source, i)); i++) {
        struct cgram_glyph *copy = append_copy(session, glyph, report);
        if (!copy)
            return;
        if (!(pinned_slots(glyph) & taken))
            cgram_glyph_set_slot(copy, cgram_glyph_slot(glyph));
        if (g_hash_table_add(characters, GUINT_TO_POINTER(cgram_glyph_character(glyph))))
            cgram_glyph_set_character(copy, cgram_glyph_character(glyph));
    }
}

static void add_all_at(struct session *session, const struct cgram_document *source,
                       const char *remarks, size_t position)
{
    struct cgram_report *report = begin_bringing_in(session);
    size_t count = cgram_document_count(source, CGRAM_GLYPH);
    g_auto(GStrv) lines = g_strsplit(remarks, "\n", -1);

    append_all(session, source, report);
    if (!report->errors) {
        cgram_note(report, CGRAM_NOWHERE, ngettext("Added %zu glyph", "Added %zu glyphs", count),
                   count);
        warn_if_cut(session, cgram_document_cell(source), report);
    }
    for (char **line = lines; *line; line++)
        cgram_note(report, CGRAM_NOWHERE, "%s", *line);
    commit_appended(session, count, position);
}

void session_add_all(struct session *session, const struct cgram_document *source,
                     const char *remarks)
{
    add_all_at(session, source, remarks, SIZE_MAX);
}

/* Frees `source`. If that is NULL, the remarks are the reason. */
static bool take_glyphs(struct session *session, struct cgram_document *source,
                        const struct message_log *remarks, size_t position,
                        struct cgram_report *report)
{
    if (!source) {
        g_auto(GStrv) lines = g_strsplit(remarks->text, "\n", -1);
        for (char **line = lines; *line; line++)
            cgram_error(report, CGRAM_NOWHERE, "%s", *line);
        return false;
    }

    bool any = cgram_document_count(source, CGRAM_GLYPH) > 0;
    if (any)
        add_all_at(session, source, remarks->text, position);
    cgram_document_free(source);
    return any || cgram_error(report, CGRAM_NOWHERE, _("It holds no glyphs"));
}

bool session_import_file(struct session *session, const char *path, struct cgram_report *report)
{
    struct message_log remarks;
    struct cgram_import_options options = {.join_pieces = true};

    return take_glyphs(session,
                       cgram_import_file(path, &options, message_log_start(&remarks, true)),
                       &remarks, SIZE_MAX, report);
}

bool session_paste_glyphs(struct session *session, const char *text, struct cgram_report *report)
{
    struct message_log remarks;
    struct cgram_import_options options = {.join_pieces = true};
    struct cgram_document *source = cgram_import_bytes(text, strlen(text), "pasted", &options,
                                                       message_log_start(&remarks, true));

    return take_glyphs(session, source, &remarks, position_after_selection(session), report);
}
