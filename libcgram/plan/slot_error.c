#include "slot_error.h"
#include "planner.h"
#include "trials.h"

#include <string.h>

enum {
    MAX_LABELS_LISTED = 40
};

struct excess {
    const struct window *window;
    struct cgram_plan *plan;
    const struct needs *needs;
    unsigned controller;
    unsigned slots; /* how many slots are missing */
};

/* The translated message with the most cells that need a slot. */
struct blame {
    const struct excess *excess;
    uint32_t message, worst;
    unsigned cells, most_cells, row;
};

/* How many slots go to this need's label: 0 unless it is the first with that label. */
static unsigned slots_under_label(const struct excess *excess, const struct need *need)
{
    const struct needs *needs = excess->needs;
    unsigned count = 0;

    if (need->controller != excess->controller)
        return 0;
    for (const struct need *other = needs->list; other < needs->list + needs->count; other++) {
        if (other->controller != need->controller || strcmp(other->use.label, need->use.label) != 0)
            continue;
        if (other < need)
            return 0;
        count++;
    }
    return count;
}

/* Whether doing without `need` is a better way out than doing without `best`. */
static bool is_cheaper(const struct excess *excess, const struct need *need,
                       const struct need *best)
{
    unsigned mine = slots_under_label(excess, need), theirs = slots_under_label(excess, best);

    if ((mine >= excess->slots) != (theirs >= excess->slots))
        return mine >= excess->slots;
    if (mine != theirs)
        return mine >= excess->slots ? mine < theirs : mine > theirs;
    return need->cells <= best->cells;
}

static void list_competitors(const struct excess *excess, struct cgram_buffer *text)
{
    unsigned listed = 0;

    cgram_buffer_puts(text, "they are");
    for (size_t i = 0; i < excess->needs->count && listed < MAX_LABELS_LISTED; i++) {
        const struct need *need = &excess->needs->list[i];
        unsigned slots = slots_under_label(excess, need);

        if (slots > 0)
            cgram_buffer_printf(text, " %.40s", need->use.label);
        if (slots > 1)
            cgram_buffer_printf(text, " (%u slots)", slots);
        listed += slots > 0;
    }
    cgram_buffer_puts(text, listed == MAX_LABELS_LISTED ? " and so on; " : "; ");
}

static void list_replacements(const struct excess *excess, struct cgram_buffer *text)
{
    const char *lead = "--approximate shows";

    for (size_t i = 0; i < excess->needs->count; i++) {
        const struct need *need = &excess->needs->list[i];

        if (need->controller == excess->controller && need->replaced) {
            cgram_buffer_printf(text, "%s %s as %s", lead, need->use.label,
                                printable_rom_code(excess->plan, need->nearest).text);
            lead = ",";
        }
    }
}

static void suggest_saving(const struct excess *excess, struct cgram_buffer *text)
{
    const struct need *best = NULL;

    for (size_t i = 0; i < excess->needs->count; i++) {
        const struct need *need = &excess->needs->list[i];
        unsigned slots = slots_under_label(excess, need);

        if (slots >= excess->slots &&
            drawing_at(excess->plan, need->content)->purpose == OF_A_BAR) {
            cgram_buffer_printf(text, "give %s fewer steps=: each one less saves a slot",
                                need->use.label);
            return;
        }
        if (slots > 0 && (!best || is_cheaper(excess, need, best)))
            best = need;
    }
    if (best && slots_under_label(excess, best) == excess->needs->count)
        cgram_buffer_printf(text, "make it smaller, or make %u more of its cells alike or blank",
                            excess->slots);
    else if (best)
        cgram_buffer_printf(text, "do without %s%s, or split the screen", best->use.label,
                            slots_under_label(excess, best) < excess->slots ? " and more" : "");
}

static void count_message_cells(void *context, const struct shown_drawing *shown)
{
    struct blame *blame = context;
    uint32_t message = shown->cell ? shown->cell->message : 0;

    if (!message || shown->controller != blame->excess->controller ||
        !blame->excess->plan->messages[message - 1].about.translation)
        return;
    blame->cells = message == blame->message ? blame->cells + 1 : 1;
    blame->message = message;
    /* Where one row of a choice is tried, it is that row that breaks the budget. */
    if (shown->pick && blame->excess->window->pick_count == 1)
        blame->cells += MAX_WINDOW_CELLS;
    if (blame->cells > blame->most_cells) {
        blame->most_cells = blame->cells;
        blame->worst = message;
        blame->row = shown->row;
    }
}

static void set_flag(void *context, const struct shown_drawing *shown)
{
    (void)shown;
    *(bool *)context = true;
}

static void describe_window(const struct window *window, struct cgram_buffer *text)
{
    const struct cgram_plan *plan = window->page->plan;
    const char *lead = " with";

    if (window_count(window->page) > 1)
        cgram_buffer_printf(text, " in its rows %u to %u", window->top + 1,
                            window->top + plan->geometry.rows);
    for (size_t i = 0; i < window->pick_count && text->size < CGRAM_MAX_NAME_BYTES; i++) {
        const struct pick *pick = &window->picks[i];
        bool needs_a_slot = false;

        window_visit_pick(window, pick, set_flag, &needs_a_slot);
        if (needs_a_slot) {
            cgram_buffer_printf(text, "%s %s=%zu", lead,
                                cgram_document_item_name(plan->document, CGRAM_FIELD, pick->field),
                                pick->choice);
            lead = " and";
        }
    }
}

static void report_error(const struct excess *excess, struct cgram_report *report,
                         const struct message *translated, struct cgram_place place)
{
    const struct cgram_plan *plan = excess->plan;
    bool has_halves = cgram_geometry_controllers(plan->geometry) == 2;
    unsigned slots = cgram_cell_slots(plan->cell);
    struct cgram_buffer when = {0};

    if (has_halves)
        cgram_buffer_printf(&when, " in its %s half", excess->controller == 0 ? "upper" : "lower");
    describe_window(excess->window, &when);
    if (translated)
        cgram_buffer_printf(&when, " in language %s",
                            cgram_document_language(plan->document, plan->language).tag);
    plan_allocated(excess->plan, when.failed ? NULL : &when);
    cgram_error(report, place, "screen \"%s\" needs %u custom glyphs%s, but %s holds %u",
                excess->window->page->name, slots + excess->slots, cgram_buffer_text(&when),
                has_halves ? "each half" : "the display", slots);
    cgram_buffer_release(&when);
}

/* A list's windows overlap, so the same cause comes up again. */
static bool was_reported(const struct window *window, struct message *blamed)
{
    struct cgram_page *page = window->page;
    bool is_later_window = window->top + page->plan->geometry.rows > page->rows_reported;
    bool reported = is_later_window && window->top < page->rows_reported;

    if (blamed && blamed->about.kind == CGRAM_SCREEN) {
        reported = is_later_window && blamed->is_blamed;
        blamed->is_blamed = true;
    }
    if (!reported)
        page->rows_reported = window->top + page->plan->geometry.rows;
    return reported;
}

void slot_error_report(const struct window *window, const struct needs *needs, unsigned controller,
                       bool approximating_helps)
{
    struct cgram_page *page = window->page;
    struct cgram_plan *plan = page->plan;
    struct excess excess = {window, plan, needs, controller,
                            needs_count(needs, controller) - cgram_cell_slots(plan->cell)};
    struct blame blame = {.excess = &excess, .row = window->top};
    struct cgram_buffer text = {0};

    window_visit(window, count_message_cells, &blame);

    struct message *translated = blame.worst ? &plan->messages[blame.worst - 1] : NULL;
    if (was_reported(window, translated))
        return;
    trials_run(page, needs, excess.slots);

    struct cgram_place place = translated ? translated->replacement.place : page->place;
    struct cgram_report *report =
        problems_about_row(&page->problems, CGRAM_PROBLEM_SLOTS, blame.row);
    page->problems.subject.remedy = page->rom_that_fits[0] ? page->rom_that_fits : NULL;
    report_error(&excess, report, translated, place);
    list_competitors(&excess, &text);
    if (approximating_helps)
        list_replacements(&excess, &text);
    else
        suggest_saving(&excess, &text);
    if (plan_allocated(plan, text.failed ? NULL : text.data))
        cgram_note(report, place, "%s", text.data);
    if (page->ways_to_fit && page->ways_to_fit[0])
        cgram_note(report, place, "%s", page->ways_to_fit);
    cgram_buffer_release(&text);
}
