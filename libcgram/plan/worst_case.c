#include "worst_case.h"
#include "planner.h"

#include <stdlib.h>

/* Far more than any real screen takes, and less than a second. */
enum {
    MAX_TRIES = 2000000
};

struct search {
    struct window *window;
    unsigned controller;
    struct content_set shapes;
    unsigned most_from[MAX_WINDOW_CELLS + 1]; /* that the picks from that one on can add */
    unsigned best, goal;
    size_t best_choices[MAX_WINDOW_CELLS];
    unsigned long tries;
};

static int compare_contents(const void *one, const void *other)
{
    const cell_content *first = one, *second = other;

    return (*first > *second) - (*first < *second);
}

/* Appends a key that is equal for grids that need the same slots. It lists each line apart, since
 * on a 40x4 the lines may be in different halves. Returns how many drawings the grid has. */
static unsigned append_needs_key(const struct grid *grid, struct cgram_buffer *key)
{
    struct content_set all = {0}, line;

    for (unsigned row = 0; row < grid->rows; row++) {
        line.count = 0;
        for (unsigned column = 0; column < grid->columns; column++) {
            content_set_add(&line, grid_cell(grid, column, row)->content);
            content_set_add(&all, grid_cell(grid, column, row)->content);
        }
        qsort(line.members, line.count, sizeof *line.members, compare_contents);
        cgram_buffer_append(key, &line.count, sizeof line.count);
        cgram_buffer_append(key, line.members, line.count * sizeof *line.members);
    }
    return all.count;
}

void choice_find_distinct(struct cgram_plan *plan, struct planned_field *field)
{
    struct cgram_set seen = {0};
    struct cgram_buffer key = {0};

    if (!field->distinct_choices)
        field->distinct_choices =
            plan_allocated(plan, calloc(field->choice_count + 1, sizeof(size_t)));
    field->distinct_count = field->most_drawings = 0;
    field->was_approximated = false;
    for (size_t i = 0; i < field->choice_count && !plan_failed(plan); i++) {
        cgram_buffer_truncate(&key, 0);
        field->most_drawings =
            larger(field->most_drawings, append_needs_key(&field->choices[i], &key));
        if (cgram_set_add(&seen, cgram_buffer_text(&key), key.size, NULL))
            field->distinct_choices[field->distinct_count++] = i;
        plan_allocated(plan, seen.failed || key.failed ? NULL : plan);
    }
    cgram_set_release(&seen);
    cgram_buffer_release(&key);
}

static void count_drawing(void *context, const struct shown_drawing *shown)
{
    content_set_add(&((struct content_set *)context)[shown->controller], *shown->content);
}

bool window_surely_fits(const struct window *window)
{
    const struct cgram_plan *plan = window->page->plan;
    struct content_set drawings[CGRAM_MAX_CONTROLLERS];
    struct window choices;
    unsigned most = 0;

    drawings[0].count = drawings[1].count = 0;
    window_visit(window, count_drawing, drawings);
    choices.page = window->page;
    choices.top = window->top;
    window_pick_all(&choices, true);
    for (size_t i = 0; i < choices.pick_count; i++)
        most += plan->fields[choices.picks[i].field].most_drawings;
    return larger(drawings[0].count, drawings[1].count) + most <= cgram_cell_slots(plan->cell);
}

static void add_shape(void *context, const struct shown_drawing *shown)
{
    struct search *search = context;
    size_t shape = drawing_at(search->window->page->plan, *shown->content)->shape;

    if (shown->controller == search->controller)
        content_set_add(&search->shapes, (cell_content)(FIRST_DRAWING + shape));
}

static const struct planned_field *field_of(const struct search *search, size_t pick)
{
    return &search->window->page->plan->fields[search->window->picks[pick].field];
}

static size_t choice_count(const struct search *search, size_t pick)
{
    return field_of(search, pick)->distinct_count;
}

/* Returns how many shapes that one of the distinct rows adds. */
static unsigned add_choice(struct search *search, size_t pick, size_t choice)
{
    unsigned before = search->shapes.count;

    search->tries++;
    search->window->picks[pick].choice = field_of(search, pick)->distinct_choices[choice];
    window_visit_pick(search->window, &search->window->picks[pick], add_shape, search);
    return search->shapes.count - before;
}

static bool can_stop(const struct search *search, size_t pick)
{
    return search->best >= search->goal || search->tries > MAX_TRIES ||
           search->shapes.count + search->most_from[pick] <= search->best;
}

/* It goes only as deep as the window has choices. */
static void try_from(struct search *search, size_t pick) /* NOLINT(misc-no-recursion) */
{
    unsigned before = search->shapes.count;
    bool any_adds = false;

    if (before > search->best) {
        search->best = before;
        for (size_t i = 0; i < search->window->pick_count; i++)
            search->best_choices[i] = search->window->picks[i].choice;
    }
    if (pick == search->window->pick_count)
        return;
    for (size_t choice = 0; choice < choice_count(search, pick) && !can_stop(search, pick);
         choice++) {
        if (add_choice(search, pick, choice) > 0) {
            any_adds = true;
            try_from(search, pick + 1);
        }
        search->shapes.count = before;
    }
    /* A row that adds nothing cannot be the worst, unless no row adds anything. */
    if (!any_adds && !can_stop(search, pick))
        try_from(search, pick + 1);
}

/* Finds two upper bounds: the most shapes that each choice adds alone, and the shapes of all rows
 * of all choices together. */
static void find_bounds(struct search *search)
{
    size_t picks = search->window->pick_count;
    unsigned fixed = search->shapes.count;

    search->most_from[picks] = 0;
    for (size_t pick = picks; pick-- > 0;) {
        unsigned most = 0;

        for (size_t choice = 0; choice < choice_count(search, pick); choice++) {
            most = larger(most, add_choice(search, pick, choice));
            search->shapes.count = fixed;
        }
        search->most_from[pick] = search->most_from[pick + 1] + most;
    }
    for (size_t pick = 0; pick < picks; pick++)
        for (size_t choice = 0; choice < choice_count(search, pick); choice++)
            add_choice(search, pick, choice);
    search->goal = smaller(search->goal, search->shapes.count);
    search->shapes.count = fixed;
    search->tries = 0;
}

unsigned window_pick_worst(struct window *window, unsigned controller, unsigned enough,
                           bool *is_sure)
{
    struct search search = {.window = window, .controller = controller, .goal = enough + 1};

    window->pick_count = 0;
    window_visit(window, add_shape, &search);
    window_pick_all(window, true);
    find_bounds(&search);
    try_from(&search, 0);
    for (size_t i = 0; i < window->pick_count; i++)
        window->picks[i].choice = search.best_choices[i];
    *is_sure = search.tries <= MAX_TRIES || search.best >= search.goal;
    return search.best;
}
