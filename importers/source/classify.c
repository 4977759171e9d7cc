#include "importers/source/classify.h"
#include "importers/source/array.h"
#include "importers/source/declaration.h"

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

static struct decision because(enum confidence confidence, const char *reason,
                               struct decision decision)
{
    decision.confidence = confidence;
    decision.reason = reason;
    return decision;
}

bool is_chosen(const char *names, struct span name)
{
    while (*names) {
        size_t size = strcspn(names, ", ");

        if (size && span_equal((struct span){names, size}, name))
            return true;
        names += size + (names[size] != '\0');
    }
    return false;
}

static struct decision cut_into(uint32_t count, uint32_t stride, uint32_t height)
{
    return (struct decision){TAKEN,  NULL,  count / stride,     stride,
                             height, false, count % stride != 0};
}

/* How the items divide into glyphs. If it is `sure` to hold glyphs, odd lengths are allowed. */
static struct decision divide(const struct program *program, const struct array *array, bool sure)
{
    uint32_t count = array->count, line = array->per_line, declared = array->declared;
    bool tall = import_cell(program->job) == CGRAM_CELL_5X11;
    struct decision none = {.reason = "its length fits no glyph"};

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

static enum confidence weigh_high_bits(const uint8_t *rows, uint32_t count, bool named)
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

/* Like pin numbers: all are different, and most differ by 1 from the one before. */
static bool counts_up_or_down(const uint8_t *rows, uint32_t count)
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

static uint32_t count_different_rows(const uint8_t *rows, uint32_t count)
{
    uint32_t seen = 0, different = 0;

    for (uint32_t i = 0; i < count; i++) {
        uint32_t bit = (uint32_t)1 << (rows[i] & CGRAM_ROW_MASK);

        different += !(seen & bit);
        seen |= bit;
    }
    return different;
}

/* A wiring uses no pin twice. A named constant, such as a chip or a level, may have any value. */
static bool could_be_wiring(const struct array *array, const uint8_t *rows)
{
    return array->named <= 3 &&
           count_different_rows(rows, array->count) + array->named >= array->count;
}

/* Like a stepper motor's half steps: four bits, of which one changes at each step of a cycle. */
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
    for (uint32_t i = 0; i < count; i++)
        if ((rows[i] & CGRAM_ROW_MASK) == 0 || (rows[i] & CGRAM_ROW_MASK) == CGRAM_ROW_MASK)
            return true;
    return count_different_rows(rows, count) <= 4;
}

static bool all_equal(const uint8_t *rows, uint32_t count, uint8_t value)
{
    while (count && rows[count - 1] == value)
        count--;
    return !count;
}

/* All 0, or all -1 in an array that nothing shows to be a glyph. */
static bool is_unset(const uint8_t *rows, uint32_t count, bool proven)
{
    return all_equal(rows, count, 0) || (!proven && all_equal(rows, count, UINT8_MAX));
}

static struct decision classify_by_looks(const struct program *program, const struct array *array,
                                         struct decision decision)
{
    const uint8_t *rows = array_rows(program, array);
    /* A slot or a character is as good a sign of a glyph as a name such as "icon". */
    bool named = name_has_part(array->name, GLYPH_WORDS) || array->slots[0] != CGRAM_NO_SLOT ||
                 array->character;
    bool drawn = 2 * array->binary > array->count;
    bool decimal = !drawn && 2 * array->hex < array->count + 1;
    enum confidence high = weigh_high_bits(rows, array->count - decision.surplus, named);

    if (high != TAKEN)
        return because(name_has_part(array->name, OTHER_WORDS) ? REFUSED : high,
                       "it has rows wider than 5 dots", decision);
    if (turns_a_motor(rows, array->count))
        return because(DOUBTED, "it looks like the steps of a stepper motor", decision);
    if (drawn)
        return decision;
    /* "pin", "notes" and "steps" can name icons too, so they count against an array only if it is
     * in decimal. */
    if (name_has_part(array->name, OTHER_WORDS) &&
        (decimal || !name_has_part(array->name, "pin notes steps " GLYPH_WORDS)))
        return because(named ? DOUBTED : REFUSED, "its name says that it is something else",
                       decision);
    if (array->is_macro && !named && !array->in_table &&
        (decimal ? could_be_wiring(array, rows) : counts_up_or_down(rows, array->count)))
        return because(REFUSED, "its numbers are all different, as in a list of pins", decision);
    if (decision.height == 10 && holds_flags(rows, array->count))
        return because(REFUSED, "it holds only zeros and ones", decision);
    if (array->count > 3 && counts_up_or_down(rows, array->count))
        return because(array->wide_type && !named ? REFUSED : DOUBTED,
                       "its numbers count up or down, like pin numbers", decision);
    if (named)
        return decision;
    if (decimal && all_equal(rows, array->count, 0) && !array->in_table)
        return because(array->count < 7 || array->wide_type ? REFUSED : DOUBTED, "it is all zeros",
                       decision);
    if (decimal && !array->in_table && holds_flags(rows, array->count))
        return because(DOUBTED, "it holds only zeros and ones", decision);
    if (decimal && array->wide_type && !looks_drawn(rows, array->count))
        return because(DOUBTED, "nothing shows that these integers are dots", decision);
    if (decimal && array->count > 8 && array->per_line != decision.stride &&
        (!array->in_table || decision.glyphs > 1))
        return because(DOUBTED, "nothing shows that these numbers are dots", decision);
    decision.only_integers = decimal && array->wide_type;
    if (decision.height == 10)
        return because(DOUBTED, "nothing shows that these 10 numbers are dots", decision);
    return decision;
}

static struct decision classify(const struct program *program, const struct array *array)
{
    const char *take = program->job->options->take;
    bool chosen = take && is_chosen(take, array->name);
    bool proven = chosen || array->loaded;
    struct decision decision = divide(program, array, proven || 2 * array->binary > array->count);

    if (array->unknown)
        return because(REFUSED, "an item is not a known whole number", decision);
    if (array->defect && !(chosen && array->count))
        return because(REFUSED, array->defect, decision);
    if (array->too_large)
        return because(REFUSED, "its numbers are too large for rows of dots", decision);
    if (decision.confidence == REFUSED || chosen)
        return decision;
    if (array_is_written(program, array) &&
        is_unset(array_rows(program, array), array->count, proven))
        return because(REFUSED, "it is filled while the program runs", decision);
    return proven ? decision : classify_by_looks(program, array, decision);
}

/* Some letters of another display's font pass for glyphs, so a table is decided as a whole. */
static void classify_table(const struct array *arrays, struct decision *decisions, size_t count)
{
    size_t members = 0, refused = 0, taken = 0;
    const char *reason = NULL;

    for (size_t i = 0; i < count; i++) {
        if (arrays[i].loaded)
            return;
        if (!arrays[i].in_table && arrays[i].name.size && decisions[i].glyphs != 1)
            continue;
        members++;
        taken += decisions[i].confidence == TAKEN;
        if (decisions[i].confidence == REFUSED && !arrays[i].unknown &&
            (arrays[i].in_table || !name_has_part(arrays[i].name, OTHER_WORDS))) {
            reason = reason ? reason : decisions[i].reason;
            refused++;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (refused > 1 && 4 * refused > members)
            decisions[i] = because(REFUSED, reason, decisions[i]);
        else if (decisions[i].confidence == DOUBTED && arrays[i].in_table && 2 * taken >= members)
            decisions[i].confidence = TAKEN;
    }
}

/* A program that keeps its glyphs in bytes keeps something else in its integers. */
static void classify_by_type(const struct array *arrays, struct decision *decisions, size_t count)
{
    bool in_bytes = false, in_integers = false;

    for (size_t i = 0; i < count; i++)
        if (decisions[i].confidence == TAKEN && !decisions[i].only_integers)
            *(arrays[i].wide_type ? &in_integers : &in_bytes) = true;
    for (size_t i = 0; i < count && in_bytes && !in_integers; i++)
        if (decisions[i].confidence == TAKEN && decisions[i].only_integers)
            decisions[i] =
                because(DOUBTED, "nothing shows that these integers are dots", decisions[i]);
}

void arrays_classify(const struct program *program, struct decision *decisions)
{
    const struct array *arrays = program->arrays;

    for (size_t first = 0, end; first < program->array_count; first = end) {
        end = arrays_table_end(program, first);
        for (size_t i = first; i < end; i++)
            decisions[i] = classify(program, &arrays[i]);
        if (!program->job->options->take)
            classify_table(arrays + first, decisions + first, end - first);
    }
    classify_by_type(arrays, decisions, program->array_count);
}
