#include "budget.h"
#include "planner.h"
#include "slot_error.h"
#include "worst_case.h"

#include <stdlib.h>

struct replacing {
    const struct window *window;
    const struct needs *needs;
    unsigned controller;
};

static bool loses_less(const struct need *need, const struct need *other)
{
    return need->loss != other->loss ? need->loss < other->loss : need->cells <= other->cells;
}

/* Marks the letters that a reader misses least. Returns whether that saves enough slots. */
static bool mark_cheapest(struct needs *needs, unsigned controller, unsigned excess)
{
    for (; excess > 0; excess--) {
        struct need *cheapest = NULL;

        for (size_t i = 0; i < needs->count; i++) {
            struct need *need = &needs->list[i];

            if (need->controller == controller && need->nearest >= 0 && !need->replaced &&
                (!cheapest || loses_less(need, cheapest)))
                cheapest = need;
        }
        if (!cheapest)
            return false;
        cheapest->replaced = true;
    }
    return true;
}

static void mark_last(struct needs *needs, unsigned controller, unsigned excess)
{
    for (size_t i = needs->count; i-- > 0 && excess > 0;) {
        if (needs->list[i].controller == controller) {
            needs->list[i].replaced = true;
            excess--;
        }
    }
}

static void replace_if_marked(void *context, const struct shown_drawing *shown)
{
    const struct replacing *replacing = context;
    struct cgram_page *page = replacing->window->page;
    const struct need *need =
        needs_find(page->plan, replacing->needs, *shown->content, shown->controller);

    if (!need || !need->replaced || shown->controller != replacing->controller)
        return;

    uint8_t code = stand_in_for(page->plan, *shown->content);
    struct cgram_report *report =
        problems_about_row(&page->problems, CGRAM_PROBLEM_SLOTS, shown->row);
    if (shown->cell)
        cgram_warning(report, shown_place(replacing->window, shown), "%s is shown as %s%s",
                      drawing_at(page->plan, *shown->content)->use.label,
                      printable_rom_code(page->plan, code).text,
                      page->plan->lenient ? ", since no slot is left for it" : "");
    *shown->content = code;
    if (shown->pick)
        page->plan->fields[shown->pick->field].was_approximated = true;
}

/* Returns false, with an error, if the window cannot be made to fit. */
static bool fit_window(const struct window *window, unsigned controller)
{
    struct cgram_plan *plan = window->page->plan;
    unsigned slots = cgram_cell_slots(plan->cell);
    struct needs needs = {0};
    bool fits = true;

    needs_add_window(&needs, window);
    if (needs_count(&needs, controller) > slots) {
        unsigned excess = needs_count(&needs, controller) - slots;
        bool has_stand_ins = mark_cheapest(&needs, controller, excess);

        if (plan->lenient && !(has_stand_ins && plan->approximate)) {
            for (size_t i = 0; i < needs.count; i++)
                needs.list[i].replaced = false;
            mark_last(&needs, controller, excess);
        }
        fits = plan->lenient || (has_stand_ins && plan->approximate);
        if (fits)
            window_visit(window, replace_if_marked,
                         &(struct replacing){window, &needs, controller});
        else
            slot_error_report(window, &needs, controller, has_stand_ins);
    }
    free(needs.list);
    return fits && !plan_failed(plan);
}

/* Tries each row of each choice alone, so that every row that is too much gets its own error. */
static bool fit_each_choice(struct window *window, unsigned controller)
{
    struct window all = *window;
    bool fits = true;

    window_pick_all(&all, true);
    window->pick_count = 1;
    for (size_t i = 0; i < all.pick_count; i++) {
        struct planned_field *field = &window->page->plan->fields[all.picks[i].field];
        bool was_refused = field->breaks_a_budget;

        for (size_t choice = 0; choice < field->choice_count && !was_refused; choice++) {
            window->picks[0] = (struct pick){field->index, choice};
            if (!fit_window(window, controller)) {
                field->breaks_a_budget = true;
                fits = false;
            }
        }
    }
    return fits;
}

/* Leaves the worst rows picked. */
static bool worst_choices_fit(struct window *window, unsigned controller, bool *is_sure)
{
    struct cgram_plan *plan = window->page->plan;
    unsigned slots = cgram_cell_slots(plan->cell);

    window_pick_all(window, true);
    for (size_t i = 0; i < window->pick_count; i++)
        if (plan->fields[window->picks[i].field].was_approximated)
            choice_find_distinct(plan, &plan->fields[window->picks[i].field]);
    return window_pick_worst(window, controller, slots, is_sure) <= slots;
}

static void fit_controller(struct window *window, unsigned controller)
{
    struct cgram_page *page = window->page;
    bool is_sure;

    window->pick_count = 0;
    if (!fit_window(window, controller))
        return;
    if (!worst_choices_fit(window, controller, &is_sure)) {
        if (!fit_each_choice(window, controller))
            return;
        while (!worst_choices_fit(window, controller, &is_sure))
            if (!fit_window(window, controller))
                return;
    }
    if (!is_sure)
        cgram_error(problems_about(&page->problems, CGRAM_PROBLEM_SLOTS), page->place,
                    "screen \"%s\" has too many choices to prove that they always fit the slots; "
                    "give them fewer different glyphs",
                    page->name);
}

void budget_enforce(struct cgram_page *page)
{
    struct cgram_geometry geometry = page->plan->geometry;
    struct window window;

    window.page = page;
    for (window.top = 0; window.top < window_count(page) && !plan_failed(page->plan);
         window.top++) {
        window.pick_count = 0;
        if (window_surely_fits(&window))
            continue;
        for (unsigned controller = 0; controller < cgram_geometry_controllers(geometry);
             controller++)
            fit_controller(&window, controller);
        /* A trial only asks whether it fits. */
        if (page->plan->is_trial && problems_has_error(&page->problems))
            return;
    }
}

static void check_pins(struct cgram_page *page)
{
    for (size_t i = 0; i < page->needs.count; i++) {
        struct need *need = &page->needs.list[i];
        const struct need *holder =
            need->use.pinned ? needs_holder(&page->needs, need->controller, (unsigned)need->slot)
                             : need;

        if (holder == need)
            continue;
        cgram_error(problems_about(&page->problems, CGRAM_PROBLEM_PIN_CLASH), page->place,
                    "screen \"%s\" shows both %s and %s, which are pinned to slot %d; change or "
                    "remove one slot=",
                    page->name, holder->use.label, need->use.label, need->slot);
        need->use.pinned = false;
        need->slot = CGRAM_NO_SLOT;
    }
}

void budget_list_needs(struct cgram_page *page)
{
    struct window window = {.page = page};

    window_pick_all(&window, false);
    needs_add_window(&page->needs, &window);
    check_pins(page);
}
