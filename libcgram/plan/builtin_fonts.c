#include "builtin_fonts.h"
#include "base/scanner.h"
#include "document/packs.h"
#include "document/read_document.h"

#include <assert.h>
#include <cgram/text.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The fallback font is drawn for the higher of the ROMs' two baselines. */
enum {
    FALLBACK_BASELINE = 6
};

/* Room for every built-in file. */
#define MOST_ASSETS 256

struct related_character {
    uint32_t character;
    size_t line_start; /* the index of its line's first character */
    bool after_else;
};

void builtin_fonts_release(struct builtin_fonts *fonts)
{
    free(fonts->lookalikes.characters);
    free(fonts->approximations.characters);
}

static bool is_in(const struct cgram_asset *asset, const char *folder, const char *extension)
{
    return strncmp(asset->path, folder, strlen(folder)) == 0 && strstr(asset->path, extension);
}

/* The asset as a ROM or a document. It is parsed once and kept to the end of the program, since the
 * editor plans again for every dot. Of two threads that race, one frees its copy. */
static const void *parse_once(struct builtin_fonts *fonts, const struct cgram_asset *asset)
{
    static void *_Atomic cache[MOST_ASSETS];
    bool is_rom = is_in(asset, "fonts/roms/", ".rom");

    assert(asset - cgram_assets < MOST_ASSETS);

    void *_Atomic *cached = &cache[asset - cgram_assets];
    void *first = atomic_load(cached);
    if (first)
        return first;

    void *own = is_rom ? (void *)cgram_rom_parse(asset->text, asset->size, asset->path, NULL)
                       : (void *)document_of_asset(asset, NULL);
    fonts->out_of_memory |= !own;
    if (!own || atomic_compare_exchange_strong(cached, &first, own))
        return own;
    if (is_rom)
        cgram_rom_free(own);
    else
        cgram_document_free(own);
    return first;
}

static const struct cgram_glyph *glyph_in(struct builtin_fonts *fonts,
                                          const struct cgram_asset *asset, const char *name)
{
    const struct cgram_document *document = asset ? parse_once(fonts, asset) : NULL;
    size_t index;

    if (!document || !cgram_document_find(document, CGRAM_GLYPH, name, &index))
        return NULL;
    return cgram_document_glyph(document, index);
}

const struct cgram_glyph *builtin_fonts_pack_glyph(struct builtin_fonts *fonts, const char *name)
{
    struct span pack, glyph;
    char pack_name[32];

    if (!span_split(span_of(name), '.', &pack, &glyph) ||
        !span_copy(pack, pack_name, sizeof pack_name))
        return NULL;
    return glyph_in(fonts, pack_asset(pack_name), glyph.text);
}

/* Moves the dots down (or up, for a negative count). False if one would fall off the cell. */
static bool move_down(struct cgram_bitmap *bitmap, enum cgram_cell cell, int rows)
{
    struct cgram_bitmap moved = {{0}};

    for (int y = 0; y < CGRAM_MAX_CELL_HEIGHT; y++) {
        if (y + rows >= 0 && y + rows < (int)cgram_cell_height(cell))
            moved.rows[y + rows] = bitmap->rows[y];
        else if (bitmap->rows[y])
            return false;
    }
    *bitmap = moved;
    return true;
}

static bool from_font(struct builtin_fonts *fonts, const struct cgram_asset *asset,
                      uint32_t character, enum cgram_cell cell, unsigned baseline,
                      struct cgram_bitmap *bitmap)
{
    char name[16], low_name[24];

    /* A name cannot hold a brace. */
    if (character == '{' || character == '}')
        snprintf(name, sizeof name, "U+%04X", (unsigned)character);
    else
        snprintf(name, sizeof name, "%s", cgram_utf8_of(character).text);
    snprintf(low_name, sizeof low_name, "%s/low", name);

    const struct cgram_glyph *low =
        baseline > FALLBACK_BASELINE ? glyph_in(fonts, asset, low_name) : NULL;
    const struct cgram_glyph *glyph = low ? low : glyph_in(fonts, asset, name);
    if (!glyph)
        return false;
    *bitmap = cgram_glyph_bitmap(glyph, 0, 0, 0);
    return low || move_down(bitmap, cell, (int)baseline - FALLBACK_BASELINE);
}

static bool from_rom(struct builtin_fonts *fonts, const struct cgram_asset *asset,
                     uint32_t character, enum cgram_cell cell, unsigned baseline,
                     struct cgram_bitmap *bitmap)
{
    const struct cgram_rom *rom = parse_once(fonts, asset);
    int code = rom ? cgram_rom_find_character(rom, character) : -1;

    if (code < 0)
        return false;
    *bitmap = cgram_rom_bitmap(rom, cell, (uint8_t)code);
    /* If the dots cannot move without falling off the cell, they stay. */
    move_down(bitmap, cell, (int)baseline - (int)cgram_rom_baseline(rom));
    return true;
}

bool builtin_fonts_fallback(struct builtin_fonts *fonts, uint32_t character, enum cgram_cell cell,
                            unsigned baseline, struct cgram_bitmap *bitmap)
{
    for (const struct cgram_asset *asset = cgram_assets; asset->path; asset++)
        if (is_in(asset, "fonts/fallback/", ".cgram") &&
            from_font(fonts, asset, character, cell, baseline, bitmap))
            return true;
    for (const struct cgram_asset *asset = cgram_assets; asset->path; asset++)
        if (is_in(asset, "fonts/roms/", ".rom") &&
            from_rom(fonts, asset, character, cell, baseline, bitmap))
            return true;
    return false;
}

static bool read_relations(struct relations *relations, const char *path)
{
    struct scanner scanner = scanner_of_asset(path);

    while (scanner_next_line(&scanner)) {
        struct related_character entry = {.line_start = relations->count};

        while (!scanner_at_end(&scanner)) {
            struct span word = scanner_word(&scanner);
            struct related_character *characters = cgram_array_grow(
                relations->characters, relations->count, &relations->capacity, sizeof entry);

            if (!characters)
                return false;
            relations->characters = characters;
            if (span_is(word, "else"))
                entry.after_else = true;
            else if (cgram_character_parse(word.text, word.size, &entry.character))
                characters[relations->count++] = entry;
        }
    }
    return true;
}

static const struct relations *read_relations_once(struct builtin_fonts *fonts,
                                                   struct relations *relations, const char *path)
{
    if (!relations->read && !read_relations(relations, path))
        fonts->out_of_memory = true;
    relations->read = true;
    return relations;
}

/* Counts from `first` through the characters of one line that are on one side of its "else". */
static uint32_t character_on_line(const struct relations *relations, size_t line_start,
                                  size_t first, bool after_else, size_t index)
{
    const struct related_character *all = relations->characters;

    for (size_t i = first; i < relations->count && all[i].line_start == line_start; i++)
        if (all[i].after_else == after_else && index-- == 0)
            return all[i].character;
    return 0;
}

uint32_t builtin_fonts_lookalike(struct builtin_fonts *fonts, uint32_t character, size_t index)
{
    const struct relations *groups =
        read_relations_once(fonts, &fonts->lookalikes, "fonts/lookalikes.txt");

    for (size_t i = 0; i < groups->count; i++) {
        size_t start = groups->characters[i].line_start;

        if (groups->characters[i].character == character)
            return character_on_line(groups, start, start, false, index);
    }
    return 0;
}

static uint32_t approximation(struct builtin_fonts *fonts, uint32_t character, bool after_else,
                              size_t index)
{
    const struct relations *lines =
        read_relations_once(fonts, &fonts->approximations, "fonts/approximations.txt");

    for (size_t i = 0; i < lines->count; i++)
        if (lines->characters[i].character == character && lines->characters[i].line_start == i)
            return character_on_line(lines, i, i + 1, after_else, index);
    return 0;
}

uint32_t builtin_fonts_stand_in(struct builtin_fonts *fonts, uint32_t character, size_t index)
{
    return approximation(fonts, character, false, index);
}

uint32_t builtin_fonts_resemblance(struct builtin_fonts *fonts, uint32_t character, size_t index)
{
    return approximation(fonts, character, true, index);
}
