#include "remedies.h"

#include "piece-map.h"
#include "tokens.h"

#include <glib/gi18n.h>

/* Takes the label over. `words` ends with NULL, or is NULL. */
static struct remedy *offer(struct problem *problem, enum remedy_kind kind, char *label,
                            const char *const *words)
{
    g_assert(problem->remedy_count < MAX_REMEDIES);

    struct remedy *remedy = &problem->remedies[problem->remedy_count++];
    *remedy = (struct remedy){.kind = kind, .label = label, .words = g_strdupv((char **)words)};
    return remedy;
}

void remedies_offer_file(struct problem *problem, enum remedy_kind kind,
                         const struct cgram_document *document)
{
    g_autofree char *name =
        g_filename_display_basename(cgram_document_language(document, problem->language).file);

    offer(problem, kind,
          g_strdup_printf(kind == REMEDY_OPEN_LANGUAGE ? _("Open %s") : _("Create %s"), name),
          NULL);
}

struct cgram_utf8 problem_letter(const struct cgram_problem *source)
{
    const char *code = strstr(source->message.text, "U+");

    return cgram_utf8_of(code ? (uint32_t)g_ascii_strtoull(code + 2, NULL, 16)
                              : g_utf8_get_char(source->message.text));
}

static void offer_fewer_steps(struct problem *problem, const struct cgram_page *page,
                              enum cgram_cell cell, unsigned excess)
{
    const struct cgram_placement *placement = NULL;

    for (size_t i = 0; (placement = cgram_page_placement(page, i)); i++) {
        unsigned steps = cgram_field_steps(&placement->field, cell);
        if (!cgram_field_is_bar(&placement->field) || steps <= excess)
            continue;

        struct remedy *remedy =
            offer(problem, REMEDY_STEPS, g_strdup_printf(_("Coarser “%s”"), placement->name), NULL);
        remedy->item = placement->index;
        remedy->number = steps - excess;
        return;
    }
}

static bool takes_a_slot(const struct cgram_document *document, const char *letter)
{
    struct cgram_plan_options options = {.text = &letter, .text_rows = 1};
    struct cgram_plan *plan = cgram_plan_new(document, &options, NULL);
    bool takes = plan && cgram_page_slots_needed(cgram_plan_page(plan, 0), 0) > 0;

    cgram_plan_free(plan);
    return takes;
}

/* Offers to write the screen's last few accented letters without their accents. */
static void offer_plain_letters(struct problem *problem, const struct cgram_document *document,
                                const struct piece_map *map, unsigned excess)
{
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) letters = g_string_new("");
    unsigned count = 0;

    while (piece_map_get(map, count))
        count++;
    while (count-- > 0 && words->len < 2 * excess) {
        const struct piece *piece = piece_map_get(map, count);
        g_autofree char *plain = g_str_to_ascii(piece->token, "C");

        if (!piece->token[1] || plain[1] || !g_ascii_isalpha(plain[0]) ||
            g_unichar_get_script(g_utf8_get_char(piece->token)) != G_UNICODE_SCRIPT_LATIN ||
            strstr(letters->str, piece->token) || !takes_a_slot(document, piece->token))
            continue;
        g_string_prepend(letters, piece->token);
        g_string_prepend_c(letters, ' ');
        g_ptr_array_add(words, g_strdup(piece->token));
        g_ptr_array_add(words, g_steal_pointer(&plain));
    }
    if (words->len < 2 * excess)
        return;
    g_ptr_array_add(words, NULL);
    offer(problem, REMEDY_REPLACE, g_strdup_printf(_("Drop the Accents:%s"), letters->str),
          (const char *const *)words->pdata);
}

static void offer_slot_savings(struct problem *problem, const struct cgram_plan *plan)
{
    const struct cgram_document *document = cgram_plan_document(plan);
    const struct cgram_screen *screen = cgram_document_screen(document, problem->screen);
    const struct cgram_page *page = cgram_plan_page(plan, problem->screen);
    unsigned slots = cgram_cell_slots(cgram_document_cell(document));

    /* In a list or on two controllers, the slots might be saved in a part that has enough. */
    if (!screen || cgram_screen_marker(screen) || cgram_page_slots_needed(page, 1) > 0 ||
        cgram_page_slots_needed(page, 0) <= slots)
        return;

    unsigned excess = cgram_page_slots_needed(page, 0) - slots;
    g_autoptr(PieceMap) map = piece_map_of_screen(document, screen);
    offer_fewer_steps(problem, page, cgram_document_cell(document), excess);
    if (problem->language == 0)
        offer_plain_letters(problem, document, map, excess);
}

/* Offers the first glyph on the screen that is pinned to the slot of an earlier one. */
static void offer_unpinning(struct problem *problem, const struct cgram_document *document)
{
    g_autoptr(PieceMap) map =
        piece_map_of_screen(document, cgram_document_screen(document, problem->screen));
    const struct cgram_glyph *holders[CGRAM_MAX_SLOTS] = {0};
    const struct piece *piece = NULL;
    size_t index = 0;

    for (unsigned i = 0; (piece = piece_map_get(map, i)); i++) {
        g_autofree char *name = token_name(piece->token);
        if (!name || !cgram_document_find(document, CGRAM_GLYPH, name, &index))
            continue;

        const struct cgram_glyph *glyph = cgram_document_glyph(document, index);
        int first = cgram_glyph_slot(glyph);
        int end = MIN(first + piece->cells.columns * piece->cells.rows, CGRAM_MAX_SLOTS);
        for (int slot = first; first != CGRAM_NO_SLOT && slot < end; slot++) {
            if (holders[slot] && holders[slot] != glyph) {
                offer(problem, REMEDY_UNPIN, g_strdup_printf(_("Unpin “%s”"), name), NULL)->item =
                    index;
                return;
            }
            holders[slot] = glyph;
        }
    }
}

static void offer_for_name(struct problem *problem, const char *token, const char *pack_glyph)
{
    g_autofree char *name = token_name(token);
    g_autofree char *bare = pack_glyph ? token_name(pack_glyph) : NULL;

    if (!name)
        return;
    pack_glyph = bare ? bare : pack_glyph;
    if (pack_glyph)
        offer(problem, REMEDY_REPLACE, g_strdup_printf(_("Use %s"), pack_glyph),
              (const char *[]){token, token_of_name(pack_glyph), NULL});
    offer(problem, REMEDY_DRAW_NAME, g_strdup(_("Draw It")), (const char *[]){name, NULL});
}

void remedies_find(struct problem *problem, const struct cgram_problem *source,
                   const struct cgram_plan *plan, const char *token)
{
    const struct cgram_document *document = cgram_plan_document(plan);
    const char *path = cgram_document_language(document, problem->language).path;
    bool on_screen = problem->screen != PROBLEM_NOWHERE;
    enum cgram_problem_kind kind = source->kind;

    if (on_screen && (kind == CGRAM_PROBLEM_ROW_TOO_WIDE || kind == CGRAM_PROBLEM_TOO_MANY_ROWS ||
                      kind == CGRAM_PROBLEM_TOO_TALL || kind == CGRAM_PROBLEM_CURSOR_OUTSIDE))
        offer(problem, REMEDY_CROP, g_strdup(_("Crop the Screen")), NULL);
    if (on_screen && kind == CGRAM_PROBLEM_TOO_MANY_ROWS)
        offer(problem, REMEDY_MAKE_LIST, g_strdup(_("Make It a List")), NULL);
    if (on_screen && kind == CGRAM_PROBLEM_COVERED)
        offer(problem, REMEDY_ERASE, g_strdup(_("Erase It")), NULL);
    if (kind == CGRAM_PROBLEM_UNKNOWN_NAME)
        offer_for_name(problem, token, source->remedy);
    if (kind == CGRAM_PROBLEM_NO_LETTER)
        offer(problem, REMEDY_DRAW_LETTER, g_strdup(_("Draw It")),
              (const char *[]){problem_letter(source).text, NULL});
    if (kind == CGRAM_PROBLEM_NO_LETTER && source->remedy && problem->language == 0)
        offer(problem, REMEDY_REPLACE, g_strdup_printf(_("Write “%s”"), source->remedy),
              (const char *[]){token, source->remedy[0] == '{' ? "{{" : source->remedy, NULL});
    if (kind == CGRAM_PROBLEM_SLOTS)
        offer_slot_savings(problem, plan);
    if (kind == CGRAM_PROBLEM_SLOTS && source->remedy)
        offer(problem, REMEDY_ROM, g_strdup_printf(_("Use ROM %s"), source->remedy),
              (const char *[]){source->remedy, NULL});
    if (on_screen && kind == CGRAM_PROBLEM_PIN_CLASH)
        offer_unpinning(problem, document);
    if (problem->glyph != PROBLEM_NOWHERE &&
        (kind == CGRAM_PROBLEM_PIN_RANGE || kind == CGRAM_PROBLEM_PIN_CLASH))
        offer(problem, REMEDY_UNPIN, g_strdup(_("Unpin It")), NULL)->item = problem->glyph;
    if (problem->glyph != PROBLEM_NOWHERE && kind == CGRAM_PROBLEM_CHAR_TWICE)
        offer(problem, REMEDY_FORGET_CHARACTER, g_strdup(_("Clear Its Character")), NULL);
    if (kind == CGRAM_PROBLEM_CELL_5X11)
        offer(problem, REMEDY_SMALL_CELLS, g_strdup(_("Use 5×8 Dots")), NULL);
    if (path && problem->remedy_count < MAX_REMEDIES)
        remedies_offer_file(problem,
                            g_file_test(path, G_FILE_TEST_EXISTS) ? REMEDY_OPEN_LANGUAGE
                                                                  : REMEDY_EXTEND_LANGUAGE,
                            document);
}
