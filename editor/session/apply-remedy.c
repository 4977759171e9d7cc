#include "apply-remedy.h"

#include "cell-edit.h"
#include "command.h"
#include "fields.h"
#include "glyphs.h"
#include "lists.h"
#include "piece-map.h"
#include "private.h"
#include "problems.h"
#include "screens.h"
#include "selected-glyphs.h"
#include "tokens.h"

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

static void start_glyph(struct session *session, const char *wanted, uint32_t character)
{
    struct cgram_report *report = session_begin(session);
    struct cgram_name name = cgram_document_unused_name(session->document, CGRAM_GLYPH, wanted);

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
    piece_map_erase_start(edit.map, problem->column, problem->row);
    session_commit_edit(session, &edit, NULL);
}

static void set_steps(struct session *session, const struct remedy *remedy)
{
    struct cgram_field field = *cgram_document_field(session->document, remedy->item);

    field.steps = remedy->number;
    session_set_field(session, remedy->item, &field);
}

void session_apply_remedy(struct session *session, const struct problem *problem,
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
        session_apply_settings(session, &(struct cgram_settings){.rom = remedy->words[0]});
        break;
    case REMEDY_SMALL_CELLS:
        session_apply_settings(session,
                               &(struct cgram_settings){.cell = cgram_cell_name(CGRAM_CELL_5X8)});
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
