#include "importers/source/symbol.h"

#include "libcgram/base/set.h"

#include <stdlib.h>

/* Enough for a name and a constant to each glyph. Further names stay unknown. */
#define MAX_SYMBOLS (3 * CGRAM_MAX_GLYPHS)

/* A name is hashed at each use, and a table of names may be used without end. */
#define LONGEST_NAME 256

static struct symbol *entry_for(const struct symbols *symbols, struct span name)
{
    uint32_t hash = cgram_hash(name.text, name.size);

    /* The low bits choose the entry, so the better mixed high ones are folded in. */
    for (hash ^= hash >> 16;; hash++) {
        struct symbol *symbol = &symbols->items[hash & (symbols->capacity - 1)];

        if (!symbol->name.text || span_equal(symbol->name, name))
            return symbol;
    }
}

struct symbol *symbol_find(const struct symbols *symbols, struct span name)
{
    struct symbol *symbol =
        symbols->count && name.size <= LONGEST_NAME ? entry_for(symbols, name) : NULL;

    return symbol && symbol->name.text ? symbol : NULL;
}

static bool grow(struct symbols *symbols)
{
    struct symbols grown = *symbols;

    grown.capacity = symbols->capacity ? 2 * symbols->capacity : 64;
    grown.items = calloc(grown.capacity, sizeof *grown.items);
    if (!grown.items) {
        symbols->failed = true;
        return false;
    }
    for (size_t i = 0; i < symbols->capacity; i++)
        if (symbols->items[i].name.text)
            *entry_for(&grown, symbols->items[i].name) = symbols->items[i];
    free(symbols->items);
    *symbols = grown;
    return true;
}

struct symbol *symbol_enter(struct symbols *symbols, struct span name)
{
    struct symbol *symbol = symbol_find(symbols, name);

    if (symbol || !name.size || name.size > LONGEST_NAME || symbols->count == MAX_SYMBOLS)
        return symbol;
    if (4 * symbols->count >= 3 * symbols->capacity && !grow(symbols))
        return NULL;
    symbol = entry_for(symbols, name);
    symbol->name = name;
    symbols->count++;
    return symbol;
}
