#include "ruler.h"

#include "tokens.h"

#include <glib.h>

struct ruler {
    const struct cgram_document *document;
    GHashTable *by_character; /* the glyphs with char=, by character */
};

struct ruler *ruler_new(const struct cgram_document *document)
{
    struct ruler *ruler = g_new(struct ruler, 1);

    *ruler = (struct ruler){document, g_hash_table_new(NULL, NULL)};
    for (size_t i = 0; i < cgram_document_count(document, CGRAM_GLYPH); i++) {
        struct cgram_glyph *glyph = cgram_document_glyph(document, i);
        if (cgram_glyph_character(glyph))
            g_hash_table_insert(ruler->by_character, GUINT_TO_POINTER(cgram_glyph_character(glyph)),
                                glyph);
    }
    return ruler;
}

void ruler_free(struct ruler *ruler)
{
    g_hash_table_unref(ruler->by_character);
    g_free(ruler);
}

static struct cell_area planned_size(const struct cgram_document *document, const char *token)
{
    struct cgram_plan_options options = {.text = &token, .text_rows = 1};
    struct cgram_plan *plan = cgram_plan_new(document, &options, NULL);
    struct cell_area size = {.columns = 1, .rows = 1};

    if (!plan)
        return size;

    const struct cgram_page *page = cgram_plan_page(plan, 0);
    size.columns = MAX(1, (int)cgram_page_row_width(page, 0));
    while (cgram_page_origin(page, 0, (unsigned)size.rows).size)
        size.rows++;
    cgram_plan_free(plan);
    return size;
}

/* Only the planner knows built-in letters and pack icons. It loads their fonts for each plan, which
 * is too slow for every keystroke, so its answers are kept. */
static struct cell_area built_in_size(const struct cgram_document *document, const char *token)
{
    static GHashTable *known;
    char *key = g_strjoin("\n", cgram_rom_name(cgram_document_rom(document)),
                          cgram_cell_name(cgram_document_cell(document)),
                          cgram_document_panel(document)->name, token, NULL);

    if (!known)
        known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);

    struct cell_area *size = g_hash_table_lookup(known, key);
    if (size) {
        g_free(key);
        return *size;
    }
    size = g_new(struct cell_area, 1);
    *size = planned_size(document, token);
    g_hash_table_insert(known, key, size);
    return *size;
}

static struct cell_area glyph_size(const struct cgram_glyph *glyph)
{
    return (struct cell_area){0, 0, (int)cgram_glyph_columns(glyph), (int)cgram_glyph_rows(glyph)};
}

static struct cell_area field_size(const struct cgram_document *document, size_t index,
                                   const char *token)
{
    const struct cgram_field *field = cgram_document_field(document, index);
    struct cell_area size = {0, 0, (int)cgram_field_columns(field), (int)cgram_field_rows(field)};

    return size.columns && size.rows ? size : planned_size(document, token);
}

static uint32_t character_of(const char *token)
{
    uint32_t character = (uint8_t)token[0];

    if (token[1] && token[0] != '{' && !cgram_character_parse(token, strlen(token), &character))
        character = g_utf8_get_char(token);
    return character;
}

struct piece ruler_measure(struct ruler *ruler, const char *token)
{
    const struct cgram_document *document = ruler->document;
    g_autofree char *name = token_name(token);
    struct piece piece = {g_intern_string(token), PIECE_TEXT, {.columns = 1, .rows = 1}};
    const struct cgram_glyph *glyph =
        name ? NULL
             : g_hash_table_lookup(ruler->by_character, GUINT_TO_POINTER(character_of(token)));
    size_t index = 0;

    if (name && !g_str_has_prefix(name, "0x"))
        piece.kind = PIECE_GLYPH;
    if (name && cgram_document_find(document, CGRAM_GLYPH, name, &index))
        glyph = cgram_document_glyph(document, index);
    if (glyph) {
        piece.cells = glyph_size(glyph);
    } else if (name && cgram_document_find(document, CGRAM_FIELD, name, &index)) {
        piece.kind = PIECE_FIELD;
        piece.cells = field_size(document, index, token);
    } else if (token[1]) {
        piece.cells = built_in_size(document, token);
    }
    return piece;
}
