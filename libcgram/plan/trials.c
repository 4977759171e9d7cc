#include "trials.h"
#include "budget.h"
#include "layout.h"
#include "page.h"
#include "planner.h"
#include "stages.h"

#include <stdlib.h>
#include <string.h>

/* The last has no ROM of its own, and is for capitals. */
struct trial {
    struct cgram_rom_info info;
    struct cgram_rom *rom;
    struct cgram_plan *plan; /* once it was needed */
};

static bool start_trials(struct cgram_plan *plan)
{
    struct cgram_rom_info info;
    size_t roms = 0;

    if (plan->trials)
        return true;
    while (cgram_rom_at(roms, &info))
        roms++;
    plan->trials = plan_allocated(plan, calloc(roms + 1, sizeof *plan->trials));
    for (size_t i = 0; plan->trials && i < roms; i++) {
        struct trial *trial = &plan->trials[plan->trial_count];

        cgram_rom_at(i, &trial->info);
        if (strcmp(trial->info.name, cgram_rom_name(plan->lookup.rom)) == 0)
            continue;
        trial->rom = plan_allocated(plan, cgram_rom_new(trial->info.name, CGRAM_NOWHERE, NULL));
        plan->trial_count += trial->rom != NULL;
    }
    plan->trial_count += plan->trials != NULL;
    return !plan_failed(plan);
}

void trials_release(struct cgram_plan *plan)
{
    for (size_t i = 0; i < plan->trial_count; i++) {
        cgram_plan_free(plan->trials[i].plan);
        cgram_rom_free(plan->trials[i].rom);
    }
    free(plan->trials);
}

/* A trial is costly, so a ROM must first have enough of what the window needs. */
static bool is_promising(struct cgram_plan *plan, const struct cgram_rom *rom,
                         const struct needs *needs, unsigned excess)
{
    struct letter_lookup lookup = {rom, plan->cell, plan->fonts};
    unsigned saved = 0;

    for (size_t i = 0; i < needs->count; i++) {
        cell_content content = needs->list[i].content;
        uint32_t character = drawing_at(plan, content)->character;
        struct letter_cell cells[MAX_LETTER_CELLS];

        if (character)
            saved += lookup_cells(&lookup, character, cells) > 0 && cells[0].code >= 0;
        else
            saved += cgram_rom_find_bitmap(rom, plan->cell, &shape_of(plan, content)->bitmap) >= 0;
    }
    return saved >= excess;
}

static struct cgram_page *copy_page(struct cgram_plan *trial, const struct cgram_page *page)
{
    if (page->screen != CGRAM_NO_ITEM)
        return layout_add_screen(trial, page->screen);

    struct cgram_page *copy =
        page_add(trial, page->name, CGRAM_NO_ITEM, page->grid.columns, page->grid.rows);
    for (unsigned row = 0; copy && row < page->grid.rows; row++)
        layout_add_row(copy, row, cgram_page_text(page, row), page->rows[row].place);
    return copy;
}

static bool has_error(const struct cgram_page *page)
{
    for (size_t i = 0; i < page->placement_count; i++)
        if (problems_has_error(&page->plan->fields[page->placements[i].index].problems))
            return true;
    return problems_has_error(&page->problems);
}

static bool fits_in(struct trial *trial, struct cgram_page *page)
{
    struct cgram_plan *plan = page->plan;

    if (!trial->plan)
        trial->plan = plan_new_trial(plan, trial->rom ? trial->rom : plan->lookup.rom,
                                     plan->capitals || !trial->rom);

    struct cgram_page *copy = trial->plan ? copy_page(trial->plan, page) : NULL;
    if (!copy)
        return false;
    fields_measure_rooms(copy);
    fields_prepare_page(copy);
    budget_enforce(copy);
    return !plan_failed(plan) && !has_error(copy);
}

static bool has_letter(const struct cgram_plan *plan, const struct needs *needs)
{
    for (size_t i = 0; i < needs->count; i++)
        if (drawing_at(plan, needs->list[i].content)->character)
            return true;
    return false;
}

void trials_run(struct cgram_page *page, const struct needs *needs, unsigned excess)
{
    struct cgram_plan *plan = page->plan;
    struct cgram_buffer text = {0};

    if (plan->is_trial || page->ways_to_fit || !plan->has_screens || !start_trials(plan))
        return;
    for (struct trial *trial = plan->trials; trial->rom; trial++) {
        if (!is_promising(plan, trial->rom, needs, excess) || !fits_in(trial, page))
            continue;
        cgram_buffer_printf(&text, "%s %s", text.size ? " or" : "it fits on a module with ROM",
                            trial->info.name);
        if (!page->rom_that_fits[0])
            memcpy(page->rom_that_fits, trial->info.name, sizeof page->rom_that_fits);
    }
    if (!plan->capitals && has_letter(plan, needs) &&
        fits_in(&plan->trials[plan->trial_count - 1], page))
        cgram_buffer_printf(&text, "%sit fits on this ROM in capitals%s", text.size ? "; " : "",
                            plan->language ? ": add \"capitals\" to the language's line" : "");
    cgram_buffer_append(&text, "", 0);
    if (text.failed)
        cgram_buffer_release(&text);
    page->ways_to_fit = plan_allocated(plan, text.data);
}
