#include "importers/source/pinning.h"

#define SEARCHED_MEMBERS 32

struct array *array_find(const struct program *program, struct span name)
{
    const struct symbol *symbol = symbol_find(&program->symbols, name);

    return symbol && symbol->array ? &program->arrays[symbol->array - 1] : NULL;
}

struct array *array_named(const struct program *program, size_t word)
{
    return token_kind(&program->tokens, word) == TOKEN_WORD
               ? array_find(program, token_text(&program->tokens, word))
               : NULL;
}

/* A glyph keeps the first slot that it is given. */
static void pin(int8_t *pinned, struct load load, int64_t glyph)
{
    int64_t step = glyph - load.glyph, slot = load.slot + step;

    if (step >= 0 && step < load.count && *pinned == CGRAM_NO_SLOT && slot >= 0 &&
        slot < CGRAM_MAX_SLOTS)
        *pinned = (int8_t)slot;
}

void pin_array(const struct program *program, struct array *array, struct load load)
{
    const struct array *last = &program->arrays[program->array_count - 1];

    array->loaded |= load.proves;
    for (int i = 0; !array->in_table && i < CGRAM_MAX_SLOTS; i++)
        pin(&array->slots[i], load, i);
    /* A member usually lies at its index. A table can give its members other indexes, so its first
     * members are searched too. */
    for (int64_t i = 0; array->in_table && i < CGRAM_MAX_SLOTS + SEARCHED_MEMBERS; i++) {
        int64_t member = i < CGRAM_MAX_SLOTS ? load.glyph - load.slot + i : i - CGRAM_MAX_SLOTS;

        if (member >= 0 && member <= last - array && array[member].name.text == array->name.text)
            pin(&array[member].slots[0], load, array[member].index);
    }
}

void pin_listed(const struct program *program, size_t open, struct load load)
{
    const struct tokens *tokens = &program->tokens;

    for (size_t at = open + 1, number = 0; at < token_close(tokens, open); at++, number++) {
        at = token_item_end(tokens, at, token_close(tokens, open));

        struct array *array = array_named(program, at - 1);

        if (array) {
            array->loaded |= load.proves;
            pin(&array->slots[0], load, (int64_t)number);
        }
    }
}
