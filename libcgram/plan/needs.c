#include "needs.h"
#include "planner.h"

struct adding {
    struct cgram_plan *plan;
    struct needs *needs;
};

static bool is_equal(const struct need *need, const struct drawing *drawing, unsigned controller)
{
    return need->shape == drawing->shape && need->controller == controller &&
           need->owner == drawing->owner &&
           !(need->use.pinned && drawing->use.pinned && need->slot != drawing->pin);
}

struct need *needs_find(const struct cgram_plan *plan, const struct needs *needs,
                        cell_content content, unsigned controller)
{
    const struct drawing *drawing = drawing_at(plan, content);

    for (size_t i = 0; i < needs->count; i++)
        if (is_equal(&needs->list[i], drawing, controller))
            return &needs->list[i];
    return NULL;
}

struct need *needs_append(struct cgram_plan *plan, struct needs *needs, cell_content content,
                          unsigned controller)
{
    if (plan_failed(plan) || !PLAN_GROW(plan, needs->list, needs->count, needs->capacity))
        return NULL;

    const struct drawing *drawing = drawing_at(plan, content);
    needs->list[needs->count] = (struct need){.content = content,
                                              .shape = drawing->shape,
                                              .owner = drawing->owner,
                                              .use = drawing->use,
                                              .controller = controller,
                                              .slot = drawing->pin,
                                              .nearest = drawing->nearest,
                                              .loss = drawing->loss,
                                              .cells = 1};
    return &needs->list[needs->count++];
}

struct need *needs_add(struct cgram_plan *plan, struct needs *needs, cell_content content,
                       unsigned controller)
{
    const struct drawing *drawing = drawing_at(plan, content);
    struct need *equal = needs_find(plan, needs, content, controller);

    if (!equal)
        return needs_append(plan, needs, content, controller);
    if (drawing->use.pinned) {
        equal->use.pinned = true;
        equal->slot = drawing->pin;
    }
    /* One stand-in cannot serve both. */
    if (equal->nearest != drawing->nearest)
        equal->nearest = -1;
    equal->cells++;
    return equal;
}

static void add_shown(void *context, const struct shown_drawing *shown)
{
    const struct adding *adding = context;

    needs_add(adding->plan, adding->needs, *shown->content, shown->controller);
}

void needs_add_window(struct needs *needs, const struct window *window)
{
    window_visit(window, add_shown, &(struct adding){window->page->plan, needs});
}

struct need *needs_holder(const struct needs *needs, unsigned controller, unsigned slot)
{
    for (size_t i = 0; i < needs->count; i++)
        if (needs->list[i].controller == controller && needs->list[i].slot == (int)slot)
            return &needs->list[i];
    return NULL;
}

unsigned needs_count(const struct needs *needs, unsigned controller)
{
    unsigned count = 0;

    for (size_t i = 0; i < needs->count; i++)
        count += needs->list[i].controller == controller && !needs->list[i].is_optional;
    return count;
}
