#include "planner.h"

#include <string.h>

bool plan_failed(const struct cgram_plan *plan)
{
    return plan->fonts->out_of_memory;
}

void *plan_allocated(struct cgram_plan *plan, void *pointer)
{
    if (!pointer)
        plan->fonts->out_of_memory = true;
    return pointer;
}

bool plan_grow(struct cgram_plan *plan, void *array, size_t count, size_t *capacity, size_t size)
{
    void *items;

    memcpy(&items, array, sizeof items);
    items = plan_allocated(plan, cgram_array_grow(items, count, capacity, size));
    if (items)
        memcpy(array, &items, sizeof items);
    return items != NULL;
}

struct printable printable_rom_code(const struct cgram_plan *plan, int code)
{
    return unicode_printable(cgram_rom_character(plan->lookup.rom, (uint8_t)code, 0));
}

const struct cgram_document *cgram_plan_document(const struct cgram_plan *plan)
{
    return plan->document;
}

size_t cgram_plan_language(const struct cgram_plan *plan)
{
    return plan->language;
}

bool cgram_plan_has_screens(const struct cgram_plan *plan)
{
    return plan->has_screens;
}

size_t cgram_plan_page_count(const struct cgram_plan *plan)
{
    return plan->page_count;
}

const struct cgram_page *cgram_plan_page(const struct cgram_plan *plan, size_t index)
{
    return index < plan->page_count ? plan->pages[index] : NULL;
}
