#include "pages.h"

#include "area.h"
#include "dot-grid.h"
#include "piece-map.h"
#include "playback.h"
#include "private.h"

void session_clear_screen_state(struct session *session)
{
    struct screen_state *state = &session->screens;

    piece_map_free(state->map);
    piece_map_free(state->move.before);
    cgram_view_free(state->view);
    if (state->translations)
        g_ptr_array_unref(state->translations);
    *state = (struct screen_state){0};
}

const struct cgram_plan *session_plan(const struct session *session)
{
    return session->plan;
}

const struct cgram_plan *session_plan_in(const struct session *session, size_t language)
{
    GPtrArray *plans = session->screens.translations;

    if (language == 0)
        return session->plan;
    if (plans->len <= language)
        g_ptr_array_set_size(plans, (int)language + 1);
    if (!plans->pdata[language])
        plans->pdata[language] = cgram_plan_in_language(session->document, NULL, language, 0, NULL);
    if (!plans->pdata[language])
        g_error("out of memory");
    return plans->pdata[language];
}

/* It is kept as a tag, because an index would change with the list of languages. */
size_t session_language(const struct session *session)
{
    size_t language = 0;

    if (session->screens.language)
        cgram_document_find_language(session->document, session->screens.language, &language, NULL);
    return language;
}

const struct cgram_page *session_page(const struct session *session)
{
    return session_page_at(session, session->selection.page);
}

const struct cgram_page *session_page_at(const struct session *session, size_t index)
{
    return cgram_plan_page(session_plan_in(session, session_language(session)), index);
}

unsigned session_slots_needed(const struct session *session, size_t screen)
{
    const struct cgram_page *page = session_page_at(session, screen);

    return MAX(cgram_page_slots_needed(page, 0), cgram_page_slots_needed(page, 1));
}

void session_display_frame_of(const struct session *session, size_t screen,
                              struct cgram_frame *frame)
{
    struct cgram_view *view = cgram_view_new(0, NULL);

    if (!view || !cgram_view_show(view, session_page_at(session, screen), NULL))
        g_error("out of memory");
    cgram_view_frame(view, 0, frame);
    cgram_view_free(view);
}

const struct cgram_screen *session_screen(const struct session *session)
{
    return cgram_document_screen(session->document, session->selection.page);
}

bool session_is_list(const struct session *session)
{
    return session_screen(session) && cgram_screen_marker(session_screen(session));
}

int session_columns(const struct session *session)
{
    return cgram_document_panel(session->document)->geometry.columns;
}

int session_rows(const struct session *session)
{
    unsigned rows = cgram_document_panel(session->document)->geometry.rows;

    return (int)MAX(rows,
                    session_is_list(session) ? cgram_screen_row_count(session_screen(session)) : 0);
}

int session_row_limit(const struct session *session)
{
    return session_is_list(session) ? CGRAM_MAX_LIST_ROWS : session_rows(session);
}

int session_top_row(const struct session *session)
{
    return (int)cgram_view_top_row(session->screens.view);
}

const struct piece_map *session_piece_map(const struct session *session)
{
    /* It is read when first asked for, so that a stroke on the canvas does not pay for it. */
    struct screen_state *state = (struct screen_state *)&session->screens;
    const char *rows[CGRAM_MAX_ROWS + 1] = {0};

    if (state->map)
        return state->map;
    for (unsigned row = 0; row < CGRAM_MAX_ROWS; row++)
        rows[row] = cgram_page_text(session_page(session), row);
    state->map = session_screen(session)
                     ? piece_map_of_screen(session->document, session_screen(session))
                     : piece_map_new(session->document, rows);
    return state->map;
}

static void forget_map(struct session *session)
{
    piece_map_free(g_steal_pointer(&session->screens.map));
    if (!session->screens.move.committing)
        piece_map_free(g_steal_pointer(&session->screens.move.before));
}

/* The caret's row is a list's selected one, so the list scrolls as it does on the device. */
static void show_selection(struct session *session)
{
    struct cgram_frame frame;

    forget_map(session);
    if (!cgram_view_show(session->screens.view, session_page(session), NULL))
        g_error("out of memory");
    cgram_view_select(session->screens.view, session->selection.row);
    session_display_frame(session, &frame);
}

static void clamp_glyph_selection(struct session *session)
{
    struct selection *selection = &session->selection;
    size_t glyphs = cgram_document_count(session->document, CGRAM_GLYPH);

    selection->glyph = glyphs ? MIN(selection->glyph, glyphs - 1) : 0;
    selection->frame =
        glyphs ? MIN(selection->frame, cgram_glyph_frames(session_glyph(session)) - 1) : 0;
    if (!glyphs)
        selection->dots = (struct area){0};
    else if (!session->floating.active)
        selection->dots = area_overlap(selection->dots, glyph_area(session_glyph(session)));
}

void session_clamp_selection(struct session *session)
{
    struct selection *selection = &session->selection;

    clamp_glyph_selection(session);
    selection->page = MIN(selection->page, cgram_plan_page_count(session->plan) - 1);
    selection->column = CLAMP(selection->column, 0, session_columns(session));
    selection->row = MIN(selection->row, (unsigned)session_rows(session) - 1);
    selection->anchor_column = CLAMP(selection->anchor_column, 0, session_columns(session) - 1);
    selection->anchor_row = CLAMP(selection->anchor_row, 0, session_rows(session) - 1);
    show_selection(session);
}

void session_drop_plan(struct session *session)
{
    forget_map(session);
    if (session->screens.translations)
        g_ptr_array_set_size(session->screens.translations, 0);
    cgram_plan_free(g_steal_pointer(&session->plan));
}

void session_replan(struct session *session)
{
    struct screen_state *state = &session->screens;

    session_drop_plan(session);
    session->plan = cgram_plan_new(session->document, NULL, NULL);
    if (!state->view) {
        state->view = cgram_view_new(0, NULL);
        state->translations = g_ptr_array_new_with_free_func((GDestroyNotify)cgram_plan_free);
    }
    if (!session->plan || !state->view)
        g_error("out of memory");
    session_clamp_selection(session);
}

void session_replan_dots(struct session *session)
{
    if (cgram_document_language_count(session->document) == 1 &&
        cgram_plan_follow_dots(session->plan, session->selection.glyph))
        session_clamp_selection(session);
    else
        session_replan(session);
}

static bool page_holds(const struct cgram_page *page, const struct cgram_glyph *glyph)
{
    for (unsigned slot = 0; slot < cgram_cell_slots(cgram_glyph_cell(glyph)); slot++) {
        const struct cgram_slot_use *use = cgram_page_slot(page, 0, slot);
        if (use && use->glyph == glyph && !use->idle)
            return true;
    }
    return false;
}

/* Without screens the pages are only a way to see the glyphs, so they follow the selected one. */
void session_show_page_of_glyph(struct session *session)
{
    const struct cgram_glyph *glyph = session_glyph(session);

    if (!glyph || cgram_plan_has_screens(session->plan))
        return;
    for (size_t i = 0; i < cgram_plan_page_count(session->plan); i++) {
        if (page_holds(cgram_plan_page(session->plan, i), glyph)) {
            session->selection.page = i;
            show_selection(session);
            return;
        }
    }
}
