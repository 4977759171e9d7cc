#include "glyph_roles.h"
#include "base/unicode.h"
#include "planner.h"

#include <stdlib.h>

static int compare_characters(const void *one, const void *other)
{
    const struct glyph_character *first = one, *second = other;

    return (first->character > second->character) - (first->character < second->character);
}

static int compare_with_order(const void *one, const void *other)
{
    const struct glyph_character *first = one, *second = other;
    int order = compare_characters(one, other);

    return order ? order : (first->glyph > second->glyph) - (first->glyph < second->glyph);
}

const struct cgram_glyph *glyph_for_character(const struct cgram_plan *plan, uint32_t character)
{
    const struct glyph_character *found =
        plan->character_count == 0
            ? NULL
            : bsearch(&(struct glyph_character){.character = character}, plan->characters,
                      plan->character_count, sizeof *found, compare_characters);

    return found ? cgram_document_glyph(plan->document, found->glyph) : NULL;
}

static void find_characters(struct cgram_plan *plan)
{
    const struct cgram_document *document = plan->document;
    size_t glyphs = cgram_document_count(document, CGRAM_GLYPH), count = 0;
    struct glyph_character *list = plan_allocated(plan, calloc(glyphs + 1, sizeof *list));

    plan->characters = list;
    if (!list)
        return;
    for (size_t i = 0; i < glyphs; i++) {
        list[count] =
            (struct glyph_character){cgram_glyph_character(cgram_document_glyph(document, i)), i};
        count += list[count].character != 0;
    }
    qsort(list, count, sizeof *list, compare_with_order);
    plan->character_count = count;
    for (size_t i = 1; i < count; i++)
        if (list[i].character == list[i - 1].character)
            cgram_error(
                problems_about_glyph(&plan->problems, CGRAM_PROBLEM_CHAR_TWICE, list[i].glyph),
                cgram_document_item_place(document, CGRAM_GLYPH, list[i].glyph),
                "glyphs \"%s\" and \"%s\" both stand for %s; remove one char=",
                cgram_document_item_name(document, CGRAM_GLYPH, list[i - 1].glyph),
                cgram_document_item_name(document, CGRAM_GLYPH, list[i].glyph),
                unicode_printable(list[i].character).text);
}

static void find_pin(struct cgram_plan *plan, size_t index)
{
    const struct cgram_glyph *glyph = cgram_document_glyph(plan->document, index);
    unsigned columns = cgram_glyph_columns(glyph), cells = columns * cgram_glyph_rows(glyph);
    unsigned slots = cgram_cell_slots(plan->cell), first = (unsigned)cgram_glyph_slot(glyph);

    if (cgram_glyph_slot(glyph) == CGRAM_NO_SLOT)
        return;
    if (first + cells > slots) {
        cgram_error(problems_about_glyph(&plan->problems, CGRAM_PROBLEM_PIN_RANGE, index),
                    cgram_document_item_place(plan->document, CGRAM_GLYPH, index),
                    "slot=%u makes glyph \"%s\" end in slot %u, but in %s the slots are 0 to %u; "
                    "lower or remove it",
                    first, cgram_glyph_name(glyph), first + cells - 1, cgram_cell_name(plan->cell),
                    slots - 1);
        return;
    }
    for (unsigned i = 0; i < cells; i++)
        if (!plan->pins[first + i].glyph)
            plan->pins[first + i] = (struct glyph_cell){glyph, i % columns, i / columns};
}

void glyph_roles_find(struct cgram_plan *plan)
{
    find_characters(plan);
    for (size_t i = 0; i < cgram_document_count(plan->document, CGRAM_GLYPH); i++)
        find_pin(plan, i);
}
