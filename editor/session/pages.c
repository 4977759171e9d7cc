/* The document's plan, and the page and cell that are selected in it. */
#include "private.h"

void screen_state_clear(struct screen_state *state)
{
    *state = (struct screen_state){0};
}

const struct cgram_plan *session_plan(const struct session *session)
{
    return session->plan;
}

const struct cgram_page *session_page(const struct session *session)
{
    return cgram_plan_page(session->plan, session->selection.page);
}

const struct cgram_screen *session_screen(const struct session *session)
{
    return cgram_document_screen(session->document, session->selection.page);
}

void session_clamp_selection(struct session *session)
{
    struct selection *selection = &session->selection;
    struct cgram_geometry geometry = cgram_document_panel(session->document)->geometry;

    session_clamp_glyph_selection(session);
    selection->page = MIN(selection->page, cgram_plan_page_count(session->plan) - 1);
    selection->column = MIN(selection->column, geometry.columns);
    selection->row = MIN(selection->row, geometry.rows - 1U);
}

void session_drop_plan(struct session *session)
{
    cgram_plan_free(g_steal_pointer(&session->plan));
}

void session_replan(struct session *session)
{
    session_drop_plan(session);
    session->plan = cgram_plan_new(session->document, NULL, NULL);
    if (!session->plan)
        g_error("out of memory");
    session_clamp_selection(session);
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
void session_turn_to_glyph(struct session *session)
{
    const struct cgram_glyph *glyph = session_glyph(session);

    if (!glyph || cgram_plan_has_screens(session->plan))
        return;
    for (size_t i = 0; i < cgram_plan_page_count(session->plan); i++) {
        if (page_holds(cgram_plan_page(session->plan, i), glyph)) {
            session->selection.page = i;
            return;
        }
    }
}

void session_select_page(struct session *session, size_t index)
{
    struct selection selection = session->selection;

    selection.page = index;
    session_select(session, selection);
}

void session_place_caret(struct session *session, int column, int row)
{
    struct selection selection = session->selection;

    selection.column =
        CLAMP(column, 0, cgram_document_panel(session->document)->geometry.columns - 1);
    selection.row = (unsigned)MAX(row, 0);
    session_select(session, selection);
}
