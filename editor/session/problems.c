#include "problems.h"

#include "command.h"
#include "languages.h"
#include "message-log.h"
#include "pages.h"
#include "piece-map.h"
#include "private.h"
#include "remedies.h"
#include "selected-glyphs.h"
#include "tokens.h"

/* One walk over the plans of all languages. */
struct problem_walk {
    const struct cgram_document *document;
    const struct cgram_plan *plan;
    GHashTable *seen; /* a translation repeats the problems of the file's own text */
    struct problem_count count;
    GPtrArray *lists[2]; /* the warnings and the errors; NULL when only counting */
    unsigned most;
    struct problem *last; /* notes that follow are added to it; may be NULL */
};

static void problem_free(void *data)
{
    struct problem *problem = data;

    for (unsigned i = 0; i < problem->remedy_count; i++) {
        g_free(problem->remedies[i].label);
        g_strfreev(problem->remedies[i].words);
    }
    g_free(problem->place);
    g_free(problem->text);
    g_free(problem);
}

/* Counts a problem. Returns it to be filled in, or NULL if it is not to be listed. */
static struct problem *add_problem(struct problem_walk *walk, bool is_error)
{
    GPtrArray *list = walk->lists[is_error];

    walk->count.all++;
    walk->count.errors += is_error;
    if (!list || list->len >= walk->most)
        return NULL;

    struct problem *problem = g_new(struct problem, 1);
    *problem = (struct problem){.is_error = is_error,
                                .language = cgram_plan_language(walk->plan),
                                .screen = PROBLEM_NOWHERE,
                                .field = PROBLEM_NOWHERE,
                                .glyph = PROBLEM_NOWHERE};
    g_ptr_array_add(list, problem);
    return problem;
}

static const char *row_text(const struct cgram_document *document, const struct problem *problem)
{
    const struct cgram_screen *screen = cgram_document_screen(document, problem->screen);
    const char *choice = cgram_document_choice(document, problem->field, (size_t)problem->row);

    return screen ? cgram_screen_row(screen, (unsigned)problem->row) : choice ? choice : "";
}

static void locate(struct problem *problem, const struct cgram_document *document,
                   const struct cgram_problem *source)
{
    size_t *items[] = {[CGRAM_GLYPH] = &problem->glyph,
                       [CGRAM_FIELD] = &problem->field,
                       [CGRAM_SCREEN] = &problem->screen};

    if (cgram_document_item_name(document, source->item_kind, source->item))
        *items[source->item_kind] = source->item;
    problem->row = (int)source->row;

    g_autoptr(PieceMap) map =
        piece_map_new(document, (const char *[]){row_text(document, problem), NULL});
    problem->column = piece_map_column_of(map, 0, source->offset);
}

static char *name_place(const struct cgram_document *document, const struct problem *problem,
                        bool has_row, bool has_column)
{
    GString *place = g_string_new("");

    if (problem->screen != PROBLEM_NOWHERE)
        g_string_printf(place, _("Screen “%s”"),
                        cgram_document_item_name(document, CGRAM_SCREEN, problem->screen));
    else if (problem->field != PROBLEM_NOWHERE)
        g_string_printf(place, _("Field “%s”"),
                        cgram_document_item_name(document, CGRAM_FIELD, problem->field));
    else if (problem->glyph != PROBLEM_NOWHERE)
        g_string_printf(place, _("Glyph “%s”"),
                        cgram_document_item_name(document, CGRAM_GLYPH, problem->glyph));
    if (problem->screen != PROBLEM_NOWHERE && has_row)
        g_string_append_printf(place, _(", row %d"), problem->row + 1);
    if (problem->screen != PROBLEM_NOWHERE && has_column)
        g_string_append_printf(place, _(", column %d"), problem->column + 1);
    if (problem->field != PROBLEM_NOWHERE && has_row)
        g_string_append_printf(place, _(", choice %d"), problem->row);
    if (problem->language)
        g_string_append_printf(place, place->len ? _(", in %s") : _("Language %s"),
                               cgram_document_language(document, problem->language).tag);
    if (!place->len)
        g_string_assign(place, _("The document"));
    return g_string_free(place, FALSE);
}

/* The library's sentence, without the command's flags and the file's syntax. */
static char *plain_sentence(const struct cgram_message *message)
{
    struct message_log log;

    cgram_note(message_log_start(&log, false), CGRAM_NOWHERE, "%s", message->text);

    GString *text = g_string_new(log.text);
    g_string_replace(text, "steps=", "steps", 0);
    if (!g_str_has_suffix(text->str, "."))
        g_string_append_c(text, '.');
    return g_string_free(text, FALSE);
}

/* NULL where the library's own message is clear enough. */
static char *explain(const struct cgram_document *document, const struct problem *problem,
                     const struct cgram_problem *source, const char *token)
{
    struct cgram_geometry panel = cgram_document_panel(document)->geometry;
    g_autofree char *name = token_name(token);
    const char *needs = strstr(source->message.text, "\" needs ");
    bool on_screen = problem->screen != PROBLEM_NOWHERE;

    switch (source->kind) {
    case CGRAM_PROBLEM_ROW_TOO_WIDE:
        return on_screen ? g_strdup_printf(_("The row is longer than the panel’s %u cells."),
                                           panel.columns)
                         : NULL;
    case CGRAM_PROBLEM_TOO_MANY_ROWS:
        return g_strdup_printf(
            ngettext("The panel has only %u row.", "The panel has only %u rows.", panel.rows),
            panel.rows);
    case CGRAM_PROBLEM_TOO_TALL:
        return on_screen
                   ? g_strdup_printf(_("“%s” reaches below the last row."), name ? name : token)
                   : NULL;
    case CGRAM_PROBLEM_COVERED:
        return g_strdup_printf(_("“%s” is hidden by something tall in a row above."),
                               name ? name : token);
    case CGRAM_PROBLEM_CURSOR_OUTSIDE:
        return g_strdup(_("The cursor is outside the panel."));
    case CGRAM_PROBLEM_UNKNOWN_NAME:
        return name ? g_strdup_printf(_("There is no glyph or field named “%s”."), name) : NULL;
    case CGRAM_PROBLEM_NO_LETTER:
        return g_strdup_printf(_("The ROM has no “%s”, and cgram has no drawing of it."),
                               problem_letter(source).text);
    case CGRAM_PROBLEM_SLOTS:
        /* The place has named the screen already. */
        return needs ? g_strdup_printf(_("It%s."), needs + 1) : NULL;
    case CGRAM_PROBLEM_PIN_CLASH:
        return g_strdup(_("Two glyphs on this screen are pinned to the same slot."));
    case CGRAM_PROBLEM_PIN_RANGE:
        return g_strdup(_("It is pinned so that it ends past the last slot."));
    case CGRAM_PROBLEM_CHAR_TWICE:
        return g_strdup(_("Another glyph stands for the same character."));
    case CGRAM_PROBLEM_CELL_5X11:
        return g_strdup(_("Cells of 5×11 dots work only on a one-line panel."));
    default:
        return NULL;
    }
}

static void describe(struct problem *problem, const struct problem_walk *walk,
                     const struct cgram_problem *source)
{
    const struct cgram_document *document = walk->document;
    bool has_row =
        source->size > 0 || source->row > 0 || source->kind == CGRAM_PROBLEM_ROW_TOO_WIDE;

    locate(problem, document, source);

    const char *row = row_text(document, problem);
    g_autofree char *token = g_strndup(row + MIN(source->offset, strlen(row)), source->size);
    problem->place = name_place(document, problem, has_row,
                                source->size > 0 && source->kind != CGRAM_PROBLEM_ROW_TOO_WIDE);
    problem->text = explain(document, problem, source, token);
    if (!problem->text)
        problem->text = plain_sentence(&source->message);
    if (problem->language && source->message.place.line &&
        g_strcmp0(source->message.place.file, cgram_document_name(document)) != 0) {
        g_autofree char *text = problem->text;
        problem->text =
            g_strdup_printf(_("%s See line %u of %s."), text, source->message.place.line,
                            cgram_document_language(document, problem->language).file);
    }
    remedies_find(problem, source, walk->plan, token);
}

static void add_note(struct problem *problem, const struct cgram_problem *note)
{
    /* For an unknown name, the editor offers a button in place of the note. */
    if (!problem || note->kind == CGRAM_PROBLEM_UNKNOWN_NAME)
        return;

    g_autofree char *sentence = plain_sentence(&note->message);
    g_autofree char *text = problem->text;
    problem->text = g_strjoin(" ", text, sentence, NULL);
}

static void visit(void *context, const struct cgram_problem *source)
{
    struct problem_walk *walk = context;

    if (source->message.severity == CGRAM_NOTE) {
        add_note(walk->last, source);
        return;
    }

    char *key = g_strdup_printf("%d %zu %u %u %s", source->item_kind, source->item, source->row,
                                source->offset, source->message.text);
    bool known = g_hash_table_contains(walk->seen, key);
    if (cgram_plan_language(walk->plan) == 0)
        g_hash_table_add(walk->seen, key);
    else
        g_free(key);
    walk->last = known ? NULL : add_problem(walk, source->message.severity == CGRAM_ERROR);
    if (walk->last)
        describe(walk->last, walk, source);
}

/* One warning covers all the untranslated messages, and leads to the first. */
static void find_untranslated(struct problem_walk *walk)
{
    g_autoptr(GHashTable) texts = g_hash_table_new(g_str_hash, g_str_equal);
    const struct cgram_translatable *first = NULL, *message = NULL;

    for (size_t i = 0; (message = cgram_plan_translatable(walk->plan, i)); i++) {
        if (!message->translation) {
            first = first ? first : message;
            g_hash_table_add(texts, (char *)message->text);
        }
    }

    struct problem *problem = first ? add_problem(walk, false) : NULL;
    unsigned others = g_hash_table_size(texts) - 1;
    if (!problem)
        return;
    locate(
        problem, walk->document,
        &(struct cgram_problem){.item_kind = first->kind, .item = first->item, .row = first->row});
    problem->place = name_place(walk->document, problem, true, false);
    problem->text =
        others
            ? g_strdup_printf(ngettext("“%s” and %u other message have no translation.",
                                       "“%s” and %u other messages have no translation.", others),
                              first->text, others)
            : g_strdup_printf(_("“%s” has no translation."), first->text);
    remedies_offer_file(problem, REMEDY_OPEN_LANGUAGE, walk->document);
}

static void walk_all_languages(const struct session *session, struct problem_walk *walk)
{
    walk->document = session->document;
    walk->seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (size_t i = 0; i < cgram_document_language_count(session->document); i++) {
        walk->plan = session_plan_in(session, i);
        walk->last = NULL;
        cgram_plan_visit_problems(walk->plan, visit, walk);
        if (i > 0)
            find_untranslated(walk);
    }
    g_hash_table_unref(walk->seen);
}

struct problem_count session_count_problems(const struct session *session)
{
    struct problem_walk walk = {0};

    walk_all_languages(session, &walk);
    return walk.count;
}

GPtrArray *session_problems(const struct session *session, unsigned most)
{
    GPtrArray *errors = g_ptr_array_new_with_free_func(problem_free);
    struct problem_walk walk = {.lists = {g_ptr_array_new(), errors}, .most = most};

    walk_all_languages(session, &walk);
    g_ptr_array_extend_and_steal(errors, walk.lists[false]);
    g_ptr_array_set_size(errors, (int)MIN(errors->len, most));
    return errors;
}

void session_go_to_problem(struct session *session, const struct problem *problem)
{
    struct selection selection = session->selection;

    session_show_language(session, problem->language);
    if (problem->glyph != PROBLEM_NOWHERE)
        session_select_glyph(session, problem->glyph);
    if (problem->screen == PROBLEM_NOWHERE)
        return;
    selection.page = problem->screen;
    selection.column = MIN(problem->column, session_columns(session) - 1);
    selection.row = (unsigned)problem->row;
    selection.has_selected_cells = false;
    session_select(session, selection);
}
