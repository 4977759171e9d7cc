#include "remedies.h"

#include "private.h"
#include "ruler.h"

/* Takes the label over. `words` ends with NULL, or is NULL. */
static struct remedy *offer(struct problem *problem, enum remedy_kind kind, char *label,
                            const char *const *words)
{
    g_assert(problem->remedy_count < MOST_REMEDIES);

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
                                const struct sheet *sheet, unsigned excess)
{
    g_autoptr(GPtrArray) words = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) letters = g_string_new("");
    unsigned count = 0;

    while (sheet_piece(sheet, count))
        count++;
    while (count-- > 0 && words->len < 2 * excess) {
        const struct piece *piece = sheet_piece(sheet, count);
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

    /* In a list or on two controllers, a saving might miss the part that is over its budget. */
    if (!screen || cgram_screen_marker(screen) || cgram_page_slots_needed(page, 1) > 0 ||
        cgram_page_slots_needed(page, 0) <= slots)
        return;

    unsigned excess = cgram_page_slots_needed(page, 0) - slots;
    g_autoptr(Sheet) sheet = sheet_of_screen(document, screen);
    offer_fewer_steps(problem, page, cgram_document_cell(document), excess);
    if (problem->language == 0)
        offer_plain_letters(problem, document, sheet, excess);
}

/* Offers the first glyph on the screen that is pinned to the slot of an earlier one. */
static void offer_unpinning(struct problem *problem, const struct cgram_document *document)
{
    g_autoptr(Sheet) sheet =
        sheet_of_screen(document, cgram_document_screen(document, problem->screen));
    const struct cgram_glyph *holders[CGRAM_MAX_SLOTS] = {0};
    const struct piece *piece = NULL;
    size_t index = 0;

    for (unsigned i = 0; (piece = sheet_piece(sheet, i)); i++) {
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
    if (path && problem->remedy_count < MOST_REMEDIES)
        remedies_offer_file(problem,
                            g_file_test(path, G_FILE_TEST_EXISTS) ? REMEDY_OPEN_LANGUAGE
                                                                  : REMEDY_EXTEND_LANGUAGE,
                            document);
}

static char *with_tokens_replaced(const char *row, char *const *pairs)
{
    GString *text = g_string_new("");

    for (; *row; row += token_size(row)) {
        g_autofree char *token = g_strndup(row, token_size(row));
        char *const *pair = pairs;

        while (*pair && !g_str_equal(*pair, token))
            pair += 2;
        g_string_append(text, *pair ? pair[1] : token);
    }
    return g_string_free(text, FALSE);
}

static void replace(struct session *session, const struct problem *problem, char *const *pairs)
{
    struct cgram_report *report = session_begin(session);
    struct cgram_screen *screen = cgram_document_screen(session->document, problem->screen);
    g_autoptr(GPtrArray) choices = g_ptr_array_new_with_free_func(g_free);
    const char *choice = NULL;

    for (unsigned row = 0; screen && row < cgram_screen_row_count(screen); row++) {
        g_autofree char *text = with_tokens_replaced(cgram_screen_row(screen, row), pairs);
        cgram_screen_set_row(screen, row, text, report);
    }
    while ((choice = cgram_document_choice(session->document, problem->field, choices->len)))
        g_ptr_array_add(choices, with_tokens_replaced(choice, pairs));
    if (choices->len)
        cgram_document_set_choices(session->document, problem->field,
                                   (const char *const *)choices->pdata, choices->len, report);
    session_commit(session, SESSION_STRUCTURE, NULL);
}

static void start_glyph(struct session *session, const char *wish, uint32_t character)
{
    struct cgram_report *report = session_begin(session);
    struct cgram_name name = cgram_document_unused_name(session->document, CGRAM_GLYPH, wish);

    session->selection.glyph = cgram_document_count(session->document, CGRAM_GLYPH);
    session->selection.frame = 0;

    struct cgram_glyph *glyph = cgram_document_add_glyph(session->document, name.text, report);
    if (glyph)
        cgram_glyph_set_character(glyph, character);
    session_commit(session, SESSION_CONTENT, NULL);
}

static void erase_hidden(struct session *session, const struct problem *problem)
{
    struct edit edit;

    if (!session_begin_edit(session, &edit))
        return;
    sheet_erase_start(edit.sheet, problem->column, problem->row);
    session_commit_edit(session, &edit, NULL);
}

static void set_steps(struct session *session, const struct remedy *remedy)
{
    struct cgram_field field = *cgram_document_field(session->document, remedy->item);

    field.steps = remedy->number;
    session_set_field(session, remedy->item, &field);
}

void session_remedy(struct session *session, const struct problem *problem,
                    const struct remedy *remedy)
{
    session_go_to_problem(session, problem);
    switch (remedy->kind) {
    case REMEDY_CROP:
        session_crop_screen(session, problem->screen);
        break;
    case REMEDY_MAKE_LIST:
        session_set_marker(session, ">");
        break;
    case REMEDY_ERASE:
        erase_hidden(session, problem);
        break;
    case REMEDY_REPLACE:
        replace(session, problem, remedy->words);
        break;
    case REMEDY_DRAW_NAME:
        start_glyph(session, remedy->words[0], 0);
        break;
    case REMEDY_DRAW_LETTER:
        start_glyph(session, remedy->words[0], g_utf8_get_char(remedy->words[0]));
        break;
    case REMEDY_ROM:
        session_apply(session, &(struct cgram_settings){.rom = remedy->words[0]});
        break;
    case REMEDY_SMALL_CELLS:
        session_apply(session, &(struct cgram_settings){.cell = cgram_cell_name(CGRAM_CELL_5X8)});
        break;
    case REMEDY_STEPS:
        set_steps(session, remedy);
        break;
    case REMEDY_UNPIN:
        session_select_glyph(session, remedy->item);
        session_pin_glyph(session, CGRAM_NO_SLOT);
        break;
    case REMEDY_FORGET_CHARACTER:
        session_set_character(session, "");
        break;
    default:
        break;
    }
}
