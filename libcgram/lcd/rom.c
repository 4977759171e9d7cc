#include "rom_table.h"

#include <stdlib.h>
#include <string.h>

void cgram_rom_free(struct cgram_rom *rom)
{
    free(rom);
}

const char *cgram_rom_name(const struct cgram_rom *rom)
{
    return rom->name;
}

const char *cgram_rom_path(const struct cgram_rom *rom)
{
    return rom->from_file ? rom->name : NULL;
}

bool cgram_rom_knows(const struct cgram_rom *rom, uint8_t code)
{
    return rom->entries[code].known;
}

struct cgram_bitmap cgram_rom_bitmap(const struct cgram_rom *rom, enum cgram_cell cell,
                                     uint8_t code)
{
    return cgram_bitmap_from_rows(cell, rom->entries[code].bitmap.rows, CGRAM_MAX_CELL_HEIGHT);
}

uint32_t cgram_rom_character(const struct cgram_rom *rom, uint8_t code, size_t index)
{
    return index < ROM_CHARACTERS_PER_CODE ? rom->entries[code].characters[index] : 0;
}

int cgram_rom_find_character(const struct cgram_rom *rom, uint32_t character)
{
    if (character == 0)
        return -1;
    if (character < ROM_CODES && rom->entries[character].characters[0] == character)
        return (int)character;
    for (int code = CGRAM_FIRST_ROM_CODE; code < ROM_CODES; code++)
        for (size_t i = 0; i < ROM_CHARACTERS_PER_CODE && rom->entries[code].characters[i]; i++)
            if (rom->entries[code].characters[i] == character)
                return code;
    return -1;
}

int cgram_rom_find_bitmap(const struct cgram_rom *rom, enum cgram_cell cell,
                          const struct cgram_bitmap *bitmap)
{
    if (cgram_bitmap_blank(bitmap))
        return CGRAM_BLANK_CODE;
    for (int code = CGRAM_FIRST_ROM_CODE; code < ROM_CODES && !rom->dots_are_assumed; code++)
        if (memcmp(rom->entries[code].bitmap.rows, bitmap->rows, cgram_cell_height(cell)) == 0)
            return code;
    return -1;
}

unsigned cgram_rom_baseline(const struct cgram_rom *rom)
{
    /* Letters stand on row 6 in most ROMs, and on row 7 in those like A02. */
    return rom->entries['H'].bitmap.rows[7] ? 7 : 6;
}
