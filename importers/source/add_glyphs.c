#include "importers/source/add_glyphs.h"
#include "importers/source/array.h"
#include "importers/source/classify.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define FEW_MESSAGES 4

static int shown_size(struct span name)
{
    return (int)(name.size < CGRAM_MAX_NAME_BYTES ? name.size : CGRAM_MAX_NAME_BYTES);
}

/* `others` are left out with it, and get no message of their own. */
static void report_left_out(const struct program *program, const struct array *array,
                            struct decision decision, size_t others)
{
    struct import *job = program->job;
    struct cgram_place place = import_place_at(job, array->start);
    bool expected = array->loaded || 2 * array->binary > array->count ||
                    (decision.glyphs && array->unknown && 2 * array->unknown < array->count);
    char what[CGRAM_MAX_NAME_BYTES + 32], more[64] = "", hint[CGRAM_MAX_NAME_BYTES + 64] = "";
    int size = shown_size(array->name);

    if (!size)
        snprintf(what, sizeof what, "a list of %u", array->count);
    else if (array->member)
        snprintf(what, sizeof what, "\"%.*s[%u]\"", size, array->name.text, array->index);
    else
        snprintf(what, sizeof what, "\"%.*s\"", size, array->name.text);
    if (others)
        snprintf(more, sizeof more, " and %zu more after it", others);
    if (array->unknown) {
        size_t length = strcspn(array->first_unknown, ",;}\n");

        snprintf(hint, sizeof hint, length ? " (%.*s)" : " (it is empty%.*s)",
                 (int)(length < 40 ? length : 40), array->first_unknown);
    } else if (size && decision.glyphs && !array->too_large && !array->defect) {
        snprintf(hint, sizeof hint, "; --take %.*s takes it", size, array->name.text);
    } else if (!decision.glyphs && !array->defect && !array->too_large) {
        snprintf(hint, sizeof hint, " (%u numbers)", array->count);
    }
    import_report_loss(job, expected ? CGRAM_WARNING : CGRAM_NOTE, place, "left out %s%s: %s%s",
                       what, more, decision.reason, hint);
}

static bool add(const struct program *program, const struct array *array, struct decision decision)
{
    struct import *job = program->job;
    struct cgram_place place = import_place_at(job, array->start);
    const char *text = array->name.size ? array->name.text : "";
    int size = shown_size(array->name);
    char name[CGRAM_MAX_NAME_BYTES + 32];
    struct cgram_glyph *glyph = NULL;

    for (uint32_t i = 0; i < decision.glyphs; i++) {
        uint32_t first = i * decision.stride, left = array->count - first;
        uint8_t rows[CGRAM_MAX_CELL_HEIGHT] = {0};
        int used = snprintf(name, sizeof name, "%.*s", size, text);

        if (array->in_table)
            used += snprintf(name + used, 12, "_%u", array->index);
        if (size && decision.glyphs > 1)
            snprintf(name + used, 12, "_%u", i);
        memcpy(rows, array_rows(program, array) + first,
               left < decision.height ? left : decision.height);
        glyph = import_add(job, &(struct found_glyph){
                                    .name = name,
                                    .place = place,
                                    .rows = rows,
                                    .row_count = decision.height,
                                    .slot = i < CGRAM_MAX_SLOTS ? array->slots[i] : CGRAM_NO_SLOT,
                                    .high_bits_are_usual = array->high_bits_are_usual,
                                });
        if (!glyph || (array->character && decision.glyphs == 1 &&
                       !import_set_character(job, glyph, array->character)))
            return false;
    }
    if (decision.confidence == DOUBTED)
        import_report_loss(job, CGRAM_WARNING, place,
                           "took \"%s\", though it may not be a glyph: %s", cgram_glyph_name(glyph),
                           decision.reason);
    if (decision.surplus)
        import_report_loss(job, CGRAM_WARNING, place,
                           "left out the last number, which follows \"%s\"",
                           cgram_glyph_name(glyph));
    if (array->follows_slot && !array->member && import_first_time(job, MESSAGE_SLOT_ITEM)) {
        cgram_note(job->report, place, "the item before the 8 rows of \"%s\" is taken for its slot",
                   cgram_glyph_name(glyph));
    }
    if (!array->member && array_is_written(program, array))
        import_report_loss(job, CGRAM_NOTE, place,
                           "took the initial rows of \"%.*s\"; the program changes them later",
                           size, text);
    return true;
}

static bool is_left_out(const struct array *array, struct decision decision, enum confidence lowest)
{
    return decision.confidence < lowest && decision.reason && !array->names_arrays;
}

/* How many arrays from `first` on can share one message: those of one table or one name, or many
 * that are left out for one reason. */
static size_t count_alike(const struct program *program, const struct decision *decisions,
                          size_t first, enum confidence lowest)
{
    const struct array *arrays = program->arrays;
    size_t end = first + 1;
    bool related = false;

    for (; end < program->array_count && is_left_out(&arrays[end], decisions[end], lowest); end++) {
        bool same_table =
            arrays[end].member || (arrays[end].table && arrays[end].table == arrays[first].table &&
                                   arrays[end].name.text == arrays[first].name.text);
        bool same_name = arrays[end].name.size && span_equal(arrays[end].name, arrays[first].name);

        related |= end == first + 1 && (same_table || same_name);
        if (related ? !same_table && !same_name : decisions[end].reason != decisions[first].reason)
            break;
    }
    return related || end - first > FEW_MESSAGES ? end - first : 1;
}

static bool add_or_report(const struct program *program, struct decision *decisions)
{
    const char *take = program->job->options->take;
    enum confidence lowest = DOUBTED;
    size_t total = 0;

    for (size_t i = 0; i < program->array_count; i++) {
        if (take && !is_chosen(take, program->arrays[i].name))
            decisions[i] = (struct decision){0};
        if (decisions[i].confidence == TAKEN) {
            lowest = TAKEN;
            total += decisions[i].glyphs;
        }
    }
    if (total > CGRAM_MAX_GLYPHS)
        return import_too_many(program->job, import_place(program->job, 0, 0));
    for (size_t i = 0, alike; i < program->array_count; i += alike) {
        const struct array *array = &program->arrays[i];

        alike = 1;
        if (decisions[i].confidence >= lowest && !add(program, array, decisions[i]))
            return false;
        if (is_left_out(array, decisions[i], lowest)) {
            alike = count_alike(program, decisions, i, lowest);
            report_left_out(program, array, decisions[i], alike - 1);
        }
    }
    return true;
}

static bool all_chosen_exist(const struct program *program)
{
    const char *names = program->job->options->take;

    for (size_t size; names && *names; names += size + (names[size] != '\0')) {
        struct span name = {names, size = strcspn(names, ", ")};
        size_t i = 0;

        while (i < program->array_count && !span_equal(program->arrays[i].name, name))
            i++;
        if (size && i == program->array_count)
            return cgram_error(program->job->report, import_place(program->job, 0, 0),
                               "there is no array \"%.*s\" to take", shown_size(name), names);
    }
    return true;
}

bool add_glyphs(const struct program *program)
{
    struct decision *decisions = calloc(program->array_count + 1, sizeof *decisions);

    if (!decisions)
        return cgram_out_of_memory(program->job->report);
    arrays_classify(program, decisions);

    bool ok = all_chosen_exist(program) && add_or_report(program, decisions);

    free(decisions);
    return ok;
}
