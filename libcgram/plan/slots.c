#include "slots.h"
#include "planner.h"

#include <stdlib.h>

/* One page's need for a slot. */
struct claim {
    struct cgram_page *page;
    struct need *need;
    size_t position; /* in the file */
};

/* The claims, from all pages, that are for the same shape. */
struct group {
    struct claim *claims;
    size_t count;
};

static int compare_sizes(size_t one, size_t other)
{
    return (one > other) - (one < other);
}

static int compare_dots(const struct claim *one, const struct claim *other)
{
    int order = compare_sizes(one->need->controller, other->need->controller);

    return order ? order : compare_sizes(one->need->shape, other->need->shape);
}

static int compare_claims(const void *one, const void *other)
{
    const struct claim *first = one, *second = other;
    int order = compare_dots(first, second);

    return order ? order : compare_sizes(first->position, second->position);
}

static int compare_groups(const void *one, const void *other)
{
    const struct group *first = one, *second = other;
    int order = compare_sizes(second->count, first->count);

    return order ? order : compare_sizes(first->claims->position, second->claims->position);
}

/* A bit for each slot that the claim may take. A pinned glyph's slot is a last resort, since that
 * glyph is otherwise loaded for every screen. */
static unsigned open_slots(const struct claim *claim)
{
    struct cgram_plan *plan = claim->page->plan;
    unsigned vacant = 0, unpinned = 0;

    for (unsigned slot = 0; slot < cgram_cell_slots(plan->cell); slot++) {
        if (needs_holder(&claim->page->needs, claim->need->controller, slot))
            continue;
        vacant |= 1u << slot;
        if (!plan->pins[slot].glyph) {
            unpinned |= 1u << slot;
            continue;
        }
        if (drawing_of_glyph(plan, plan->pins[slot], "").shape == claim->need->shape)
            return 1u << slot;
    }
    return unpinned ? unpinned : vacant;
}

/* Gives the slot that suits most of the group's open claims to those. False if none is left. */
static bool assign_best_slot(struct group group, size_t shapes_in_slot[][CGRAM_MAX_SLOTS])
{
    size_t *load = shapes_in_slot[group.claims->need->controller];
    size_t takers[CGRAM_MAX_SLOTS] = {0};
    unsigned best = 0;

    for (struct claim *claim = group.claims; claim < group.claims + group.count; claim++) {
        unsigned open = claim->need->slot == CGRAM_NO_SLOT ? open_slots(claim) : 0;

        for (unsigned slot = 0; slot < CGRAM_MAX_SLOTS; slot++)
            takers[slot] += open >> slot & 1;
    }
    for (unsigned slot = 1; slot < CGRAM_MAX_SLOTS; slot++)
        if (takers[slot] > takers[best] ||
            (takers[slot] == takers[best] && load[slot] < load[best]))
            best = slot;
    for (struct claim *claim = group.claims; claim < group.claims + group.count; claim++)
        if (claim->need->slot == CGRAM_NO_SLOT && open_slots(claim) >> best & 1)
            claim->need->slot = (int)best;
    load[best] += takers[best] > 0;
    return takers[best] > 0;
}

/* If the page needs too many slots, only its first needs get a claim. */
static size_t list_claims(struct cgram_page *page, struct claim *claims, size_t count)
{
    unsigned taken[CGRAM_MAX_CONTROLLERS] = {0};

    for (size_t i = 0; i < page->needs.count; i++)
        taken[page->needs.list[i].controller] += page->needs.list[i].use.pinned;
    for (size_t i = 0; i < page->needs.count; i++) {
        struct need *need = &page->needs.list[i];

        if (!need->use.pinned && taken[need->controller]++ < cgram_cell_slots(page->plan->cell)) {
            claims[count] = (struct claim){page, need, count};
            count++;
        }
    }
    return count;
}

static void assign_across_screens(struct cgram_plan *plan)
{
    size_t room = plan->page_count * CGRAM_MAX_CONTROLLERS * CGRAM_MAX_SLOTS + 1;
    struct claim *claims = plan_allocated(plan, calloc(room, sizeof *claims));
    struct group *groups = plan_allocated(plan, calloc(room, sizeof *groups));
    size_t shapes_in_slot[CGRAM_MAX_CONTROLLERS][CGRAM_MAX_SLOTS] = {{0}};
    size_t count = 0, group_count = 0;

    if (claims && groups) {
        for (size_t i = 0; i < plan->page_count; i++)
            count = list_claims(plan->pages[i], claims, count);
        qsort(claims, count, sizeof *claims, compare_claims);
        for (size_t i = 0; i < count; i++) {
            if (i == 0 || compare_dots(&claims[i - 1], &claims[i]) != 0)
                groups[group_count++].claims = &claims[i];
            groups[group_count - 1].count++;
        }
        qsort(groups, group_count, sizeof *groups, compare_groups);
        for (size_t i = 0; i < group_count; i++)
            while (assign_best_slot(groups[i], shapes_in_slot))
                continue;
    }
    free(groups);
    free(claims);
}

static void load_idle_pins(struct cgram_page *page, unsigned controller)
{
    struct cgram_plan *plan = page->plan;

    for (unsigned slot = 0; slot < cgram_cell_slots(plan->cell); slot++) {
        if (!plan->pins[slot].glyph)
            continue;

        const struct need *holder = needs_holder(&page->needs, controller, slot);
        cell_content pinned = content_of_pin(plan, slot);
        struct need *idle;

        if (plan_failed(plan))
            return;
        if (!holder && (idle = needs_append(plan, &page->needs, pinned, controller)) != NULL)
            idle->use.idle = idle->is_optional = true;
        if (holder && !holder->use.pinned && holder->shape != drawing_at(plan, pinned)->shape &&
            page->problems.report.errors == 0)
            cgram_warning(
                problems_about(&page->problems, CGRAM_PROBLEM_PIN_CLASH), page->place,
                "screen \"%s\" needs slot %u for %s, so the pinned %s is not loaded with it",
                page->name, slot, holder->use.label, drawing_at(plan, pinned)->use.label);
    }
}

static void assign_in_order(struct cgram_page *page)
{
    unsigned next[CGRAM_MAX_CONTROLLERS] = {0};

    for (size_t i = 0; i < page->needs.count; i++) {
        struct need *need = &page->needs.list[i];
        unsigned *slot = &next[need->controller];

        for (; need->slot == CGRAM_NO_SLOT && *slot < cgram_cell_slots(page->plan->cell); ++*slot)
            if (!needs_holder(&page->needs, need->controller, *slot))
                need->slot = (int)*slot;
    }
}

void slots_assign(struct cgram_plan *plan)
{
    unsigned controllers = cgram_geometry_controllers(plan->geometry);

    if (!plan->has_screens) {
        for (size_t i = 0; i < plan->page_count; i++)
            assign_in_order(plan->pages[i]);
        return;
    }
    assign_across_screens(plan);
    for (size_t i = 0; i < plan->page_count; i++)
        for (unsigned controller = 0; controller < controllers; controller++)
            load_idle_pins(plan->pages[i], controller);
}
