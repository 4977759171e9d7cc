/* Decides which arrays are glyphs. Each that is left out, or taken in doubt, gets a message. */
#include "importers/source/program.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GLYPH_WORDS                                                                                \
    "char chars character characters glyph glyphs icon icons cgram cg custom symbol symbols "      \
    "sprite sprites blank empty space"
#define OTHER_WORDS                                                                                \
    "pin pins gpio gpios mac ip addr address addresses melody notes tune tones duration "          \
    "durations beats days month months leds relays buttons channels ports offsets lut gamma "      \
    "order sequence steps index indexes indices cmd cmds commands init tempo length lengths "      \
    "delay delays times rhythm uid wiring pinout"
#define BASCOM_BLANK 32
#define FEW_MESSAGES 4

enum standing {
    REFUSED,
    DOUBTED, /* taken only from a file that has nothing better */
    TAKEN,
};

struct verdict {
    enum standing standing;
    const char *reason;
    uint32_t glyphs, stride, height;
    bool only_integers; /* of type int, in decimal, and with a name that says nothing */
    bool surplus;       /* items after the last glyph are ignored */
};

static struct verdict because(enum standing standing, const char *reason, struct verdict verdict)
{
    verdict.standing = standing;
    verdict.reason = reason;
    return verdict;
}

static const uint8_t *rows_of(const struct program *program, const struct array *array)
{
    return (const uint8_t *)cgram_buffer_text(&program->rows) + array->first;
}

static bool is_listed(const char *names, struct span name)
{
    while (*names) {
        size_t size = strcspn(names, ", ");

        if (size && span_equal((struct span){names, size}, name))
            return true;
        names += size + (names[size] != '\0');
    }
    return false;
}

static struct verdict cut_into(uint32_t count, uint32_t stride, uint32_t height)
{
    return (struct verdict){TAKEN,  NULL,  count / stride,     stride,
                            height, false, count % stride != 0};
}

/* How the items divide into glyphs. `sure` allows the lengths that only a glyph would be forgiven.
 */
static struct verdict divide(const struct program *program, const struct array *array, bool sure)
{
    uint32_t count = array->count, line = array->per_line, declared = array->declared;
    bool tall = import_cell(program->job) == CGRAM_CELL_5X11;
    struct verdict none = {.reason = "its length fits no glyph"};

    if (count <= declared && (declared == 7 || declared == 8 || declared == 10 || declared == 11))
        return cut_into(declared, declared, declared);
    if (count == 7 || count == 8 || count == 10 || count == 11)
        return cut_into(count, count, count);
    if (count < 7)
        return sure && count >= 4 && (array->loaded || count > 5) ? cut_into(8, 8, 8) : none;
    if ((line == 7 || line == 10 || line == 11) && count % line == 0)
        return cut_into(count, line, line);
    if (tall && (count % 11 == 0 || count % 16 == 0))
        return cut_into(count, count % 11 ? 16 : 11, 11);
    if (!sure && (line == 3 || line == 5 || line == 6))
        return none;
    if (count % 8 == 0 || (declared > count && declared % 8 == 0 && sure))
        return cut_into((count + 7) / 8 * 8, 8, 8);
    /* One more is the mark that ends a table in assembler, or a slip. */
    if (count % 8 == 1 && (sure || (count > 9 && array->hex)))
        return cut_into(count, 8, 8);
    if (sure && (count % 11 == 0 || count % 7 == 0))
        return count % 11 ? cut_into(count, 7, 7) : cut_into(count, 11, 11);
    return none;
}

static enum standing weigh_high_bits(const uint8_t *rows, uint32_t count, bool named)
{
    uint32_t high = 0, usual = 0, alike = 0;

    for (uint32_t i = 0; i < count; i++) {
        high += rows[i] > CGRAM_ROW_MASK;
        usual += rows[i] == UINT8_MAX || rows[i] == BASCOM_BLANK;
        alike += (rows[i] ^ rows[0]) <= CGRAM_ROW_MASK;
    }
    /* CodeVision's generator sets bit 7 in every row, and BASCOM's all three. */
    if (!high || (alike == count && (rows[0] >> 5 == 4 || rows[0] >> 5 == 7) && usual < count))
        return TAKEN;
    if (usual == high)
        return named ? TAKEN : DOUBTED;
    return count <= 8 && high <= 3 ? DOUBTED : REFUSED;
}

/* As pins do: all different, and most next to the one before. */
static bool counts_along(const uint8_t *rows, uint32_t count)
{
    uint32_t seen = 0, neighbours = 0;

    for (uint32_t i = 0; i < count; i++) {
        if (seen >> (rows[i] & CGRAM_ROW_MASK) & 1)
            return false;
        seen |= (uint32_t)1 << (rows[i] & CGRAM_ROW_MASK);
        neighbours += i && abs(rows[i] - rows[i - 1]) == 1;
    }
    return 2 * neighbours >= count;
}

/* No pin is used twice. Names among the numbers, of a chip or a level, may have any value. */
static bool could_be_wiring(const struct array *array, const uint8_t *rows)
{
    uint32_t seen = 0, different = 0;

    for (uint32_t i = 0; i < array->count; i++) {
        different += !(seen >> (rows[i] & CGRAM_ROW_MASK) & 1);
        seen |= (uint32_t)1 << (rows[i] & CGRAM_ROW_MASK);
    }
    return array->named <= 3 && different + array->named >= array->count;
}

/* As a stepper motor's half steps do: four coils, of which one changes at a time, round a circle.
 */
static bool turns_a_motor(const uint8_t *rows, uint32_t count)
{
    uint32_t seen = 0;

    for (uint32_t i = 0; i < count; i++) {
        unsigned change = rows[i] ^ rows[(i + 1) % count];

        if (!rows[i] || rows[i] > 15 || seen >> rows[i] & 1 || change & (change - 1))
            return false;
        seen |= (uint32_t)1 << rows[i];
    }
    return count == 8;
}

static bool holds_flags(const uint8_t *rows, uint32_t count)
{
    uint32_t set = 0;

    for (uint32_t i = 0; i < count; i++) {
        if (rows[i] > 1)
            return false;
        set += rows[i];
    }
    return set < count;
}

/* Drawings have blank rows, full ones, or few different ones. */
static bool looks_drawn(const uint8_t *rows, uint32_t count)
{
    uint32_t seen = 0, different = 0;

    for (uint32_t i = 0; i < count; i++) {
        uint32_t bit = (uint32_t)1 << (rows[i] & CGRAM_ROW_MASK);

        different += !(seen & bit);
        seen |= bit;
    }
    return (seen & 1) || seen >> CGRAM_ROW_MASK || different <= 4;
}

static bool is_blank(const uint8_t *rows, uint32_t count)
{
    while (count && !rows[count - 1])
        count--;
    return !count;
}

/* All 0, or all -1 in an array that nothing shows to be a glyph. */
static bool is_unset(const uint8_t *rows, uint32_t count, bool proven)
{
    return is_blank(rows, count) ||
           (!proven && rows[0] == UINT8_MAX && memcmp(rows, rows + 1, count - 1) == 0);
}

static bool is_written(const struct program *program, const struct array *array)
{
    const struct symbol *symbol = symbol_find(&program->symbols, array->name);

    return symbol && symbol->written && !array->assigned;
}

static struct verdict judge_unproven(const struct program *program, const struct array *array,
                                     struct verdict verdict)
{
    const uint8_t *rows = rows_of(program, array);
    /* A slot or a character speaks for it as a name does. */
    bool named = name_has_part(array->name, GLYPH_WORDS) || array->slots[0] != CGRAM_NO_SLOT ||
                 array->character;
    bool drawn = 2 * array->binary > array->count;
    bool decimal = !drawn && 2 * array->hex < array->count + 1;
    enum standing high = weigh_high_bits(rows, array->count - verdict.surplus, named);

    if (high != TAKEN)
        return because(name_has_part(array->name, OTHER_WORDS) ? REFUSED : high,
                       "it has rows wider than 5 dots", verdict);
    if (turns_a_motor(rows, array->count))
        return because(DOUBTED, "it steps as a motor's coils do", verdict);
    if (drawn)
        return verdict;
    /* A map pin is an icon too, but one of those would not be all different numbers in decimal. */
    if (name_has_part(array->name, OTHER_WORDS) &&
        (decimal || !name_has_part(array->name, "pin notes steps " GLYPH_WORDS)))
        return because(named ? DOUBTED : REFUSED, "its name says that it is something else",
                       verdict);
    if (array->is_macro && !named && !array->in_table &&
        (decimal ? could_be_wiring(array, rows) : counts_along(rows, array->count)))
        return because(REFUSED, "its numbers are all different, as in a list of pins", verdict);
    if (verdict.height == 10 && holds_flags(rows, array->count))
        return because(REFUSED, "it holds only zeros and ones", verdict);
    if (array->count > 3 && counts_along(rows, array->count))
        return because(array->wide_type && !named ? REFUSED : DOUBTED,
                       "it counts along, as pins do", verdict);
    if (named)
        return verdict;
    if (decimal && is_blank(rows, array->count) && !array->in_table)
        return because(array->count < 7 || array->wide_type ? REFUSED : DOUBTED, "it is all zeros",
                       verdict);
    if (decimal && !array->in_table && holds_flags(rows, array->count))
        return because(DOUBTED, "it holds only zeros and ones", verdict);
    if (decimal && array->wide_type && !looks_drawn(rows, array->count))
        return because(DOUBTED, "nothing shows that these integers are dots", verdict);
    if (decimal && array->count > 8 && array->per_line != verdict.stride &&
        (!array->in_table || verdict.glyphs > 1))
        return because(DOUBTED, "nothing shows that these numbers are dots", verdict);
    verdict.only_integers = decimal && array->wide_type;
    if (verdict.height == 10)
        return because(DOUBTED, "nothing shows that these 10 numbers are dots", verdict);
    return verdict;
}

static struct verdict judge(const struct program *program, const struct array *array)
{
    const char *take = program->job->options->take;
    bool chosen = take && is_listed(take, array->name);
    bool proven = chosen || array->loaded;
    struct verdict verdict = divide(program, array, proven || 2 * array->binary > array->count);

    if (array->unknown)
        return because(REFUSED, "an item is not a known whole number", verdict);
    if (array->flaw && !(chosen && array->count))
        return because(REFUSED, array->flaw, verdict);
    if (array->too_large)
        return because(REFUSED, "its numbers are too large for rows of dots", verdict);
    if (verdict.standing == REFUSED || chosen)
        return verdict;
    if (is_written(program, array) && is_unset(rows_of(program, array), array->count, proven))
        return because(REFUSED, "it is filled while the program runs", verdict);
    return proven ? verdict : judge_unproven(program, array, verdict);
}

/* Some letters of another display's font pass for glyphs, so a table stands or falls together. */
static void judge_family(const struct array *arrays, struct verdict *verdicts, size_t count)
{
    size_t members = 0, refused = 0, taken = 0;
    const char *reason = NULL;

    for (size_t i = 0; i < count; i++) {
        if (arrays[i].loaded)
            return;
        if (!arrays[i].in_table && arrays[i].name.size && verdicts[i].glyphs != 1)
            continue;
        members++;
        taken += verdicts[i].standing == TAKEN;
        if (verdicts[i].standing == REFUSED && !arrays[i].unknown &&
            (arrays[i].in_table || !name_has_part(arrays[i].name, OTHER_WORDS))) {
            reason = reason ? reason : verdicts[i].reason;
            refused++;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (refused > 1 && 4 * refused > members)
            verdicts[i] = because(REFUSED, reason, verdicts[i]);
        else if (verdicts[i].standing == DOUBTED && arrays[i].in_table && 2 * taken >= members)
            verdicts[i].standing = TAKEN;
    }
}

/* A program that keeps its glyphs in bytes keeps something else in its integers. */
static void judge_types(const struct array *arrays, struct verdict *verdicts, size_t count)
{
    bool in_bytes = false, in_integers = false;

    for (size_t i = 0; i < count; i++)
        if (verdicts[i].standing == TAKEN && !verdicts[i].only_integers)
            *(arrays[i].wide_type ? &in_integers : &in_bytes) = true;
    for (size_t i = 0; i < count && in_bytes && !in_integers; i++)
        if (verdicts[i].standing == TAKEN && verdicts[i].only_integers)
            verdicts[i] =
                because(DOUBTED, "nothing shows that these integers are dots", verdicts[i]);
}

static int shown_size(struct span name)
{
    return (int)(name.size < CGRAM_MAX_NAME_BYTES ? name.size : CGRAM_MAX_NAME_BYTES);
}

/* `others` are left out with it, and get no message of their own. */
static void tell(const struct program *program, const struct array *array, struct verdict verdict,
                 size_t others)
{
    struct import *job = program->job;
    struct cgram_place place = import_place_at(job, array->start);
    bool expected = array->loaded || 2 * array->binary > array->count ||
                    (verdict.glyphs && array->unknown && 2 * array->unknown < array->count);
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
        size_t length = strcspn(array->puzzle, ",;}\n");

        snprintf(hint, sizeof hint, length ? " (%.*s)" : " (it is empty%.*s)",
                 (int)(length < 40 ? length : 40), array->puzzle);
    } else if (size && verdict.glyphs && !array->too_large && !array->flaw) {
        snprintf(hint, sizeof hint, "; --take %.*s takes it", size, array->name.text);
    } else if (!verdict.glyphs && !array->flaw && !array->too_large) {
        snprintf(hint, sizeof hint, " (%u numbers)", array->count);
    }
    import_leave(job, expected ? CGRAM_WARNING : CGRAM_NOTE, place, "left out %s%s: %s%s", what,
                 more, verdict.reason, hint);
}

static bool add(const struct program *program, const struct array *array, struct verdict verdict)
{
    struct import *job = program->job;
    struct cgram_place place = import_place_at(job, array->start);
    const char *text = array->name.size ? array->name.text : "";
    int size = shown_size(array->name);
    char name[CGRAM_MAX_NAME_BYTES + 32];
    struct cgram_glyph *glyph = NULL;

    for (uint32_t i = 0; i < verdict.glyphs; i++) {
        uint32_t first = i * verdict.stride, left = array->count - first;
        uint8_t rows[CGRAM_MAX_CELL_HEIGHT] = {0};
        int used = snprintf(name, sizeof name, "%.*s", size, text);

        if (array->in_table)
            used += snprintf(name + used, 12, "_%u", array->index);
        if (size && verdict.glyphs > 1)
            snprintf(name + used, 12, "_%u", i);
        memcpy(rows, rows_of(program, array) + first,
               left < verdict.height ? left : verdict.height);
        glyph = import_add(job, &(struct found_glyph){
                                    .name = name,
                                    .place = place,
                                    .rows = rows,
                                    .row_count = verdict.height,
                                    .slot = i < CGRAM_MAX_SLOTS ? array->slots[i] : CGRAM_NO_SLOT,
                                    .high_bits_are_usual = array->high_bits_are_usual,
                                });
        if (!glyph || (array->character && verdict.glyphs == 1 &&
                       !import_set_character(job, glyph, array->character)))
            return false;
    }
    if (verdict.standing == DOUBTED)
        import_leave(job, CGRAM_WARNING, place, "took \"%s\", though it may be no glyph: %s",
                     cgram_glyph_name(glyph), verdict.reason);
    if (verdict.surplus)
        import_leave(job, CGRAM_WARNING, place, "left out the last number, which follows \"%s\"",
                     cgram_glyph_name(glyph));
    if (array->follows_slot && !array->member && !job->told_of_slot_items) {
        job->told_of_slot_items = true;
        cgram_note(job->report, place, "the item before the 8 rows of \"%s\" is taken for its slot",
                   cgram_glyph_name(glyph));
    }
    if (!array->member && is_written(program, array))
        import_leave(job, CGRAM_NOTE, place, "took \"%.*s\" as it starts; the program changes it",
                     size, text);
    return true;
}

static bool is_left_out(const struct array *array, struct verdict verdict, enum standing lowest)
{
    return verdict.standing < lowest && verdict.reason && !array->names_arrays;
}

/* How many arrays from `first` on can share one message: those of one table or one name, or many
 * that are left out for one reason. */
static size_t count_alike(const struct program *program, const struct verdict *verdicts,
                          size_t first, enum standing lowest)
{
    const struct array *arrays = program->arrays;
    size_t end = first + 1;
    bool related = false;

    for (; end < program->array_count && is_left_out(&arrays[end], verdicts[end], lowest); end++) {
        bool same_table = arrays[end].member ||
                          (arrays[end].family && arrays[end].family == arrays[first].family &&
                           arrays[end].name.text == arrays[first].name.text);
        bool same_name = arrays[end].name.size && span_equal(arrays[end].name, arrays[first].name);

        related |= end == first + 1 && (same_table || same_name);
        if (related ? !same_table && !same_name : verdicts[end].reason != verdicts[first].reason)
            break;
    }
    return related || end - first > FEW_MESSAGES ? end - first : 1;
}

static bool carry_out(const struct program *program, struct verdict *verdicts)
{
    const char *take = program->job->options->take;
    enum standing lowest = DOUBTED;
    size_t total = 0;

    for (size_t i = 0; i < program->array_count; i++) {
        if (take && !is_listed(take, program->arrays[i].name))
            verdicts[i] = (struct verdict){0};
        if (verdicts[i].standing == TAKEN) {
            lowest = TAKEN;
            total += verdicts[i].glyphs;
        }
    }
    if (total > CGRAM_MAX_GLYPHS)
        return import_too_many(program->job, import_place(program->job, 0, 0));
    for (size_t i = 0, alike; i < program->array_count; i += alike) {
        const struct array *array = &program->arrays[i];

        alike = 1;
        if (verdicts[i].standing >= lowest && !add(program, array, verdicts[i]))
            return false;
        if (is_left_out(array, verdicts[i], lowest)) {
            alike = count_alike(program, verdicts, i, lowest);
            tell(program, array, verdicts[i], alike - 1);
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

bool arrays_judge(struct program *program)
{
    const struct array *arrays = program->arrays;
    size_t count = program->array_count;
    struct verdict *verdicts = calloc(count + 1, sizeof *verdicts);

    if (!verdicts)
        return cgram_out_of_memory(program->job->report);
    for (size_t first = 0, end; first < count; first = end) {
        end = arrays_table_end(program, first);
        for (size_t i = first; i < end; i++)
            verdicts[i] = judge(program, &arrays[i]);
        if (!program->job->options->take)
            judge_family(arrays + first, verdicts + first, end - first);
    }
    judge_types(arrays, verdicts, count);

    bool ok = all_chosen_exist(program) && carry_out(program, verdicts);

    free(verdicts);
    return ok;
}
