/* What a ROM is, for the code that loads it and the code that looks things up in it. */
#ifndef CGRAM_ROM_TABLE_H
#define CGRAM_ROM_TABLE_H

#include <cgram/rom.h>

enum {
    ROM_CODES = 256,
    ROM_CHARACTERS_PER_CODE = 4
};

struct rom_entry {
    bool known;
    struct cgram_bitmap bitmap;
    uint32_t characters[ROM_CHARACTERS_PER_CODE]; /* ends early with 0 */
};

struct cgram_rom {
    struct rom_entry entries[ROM_CODES];
    bool from_file;
    bool dots_are_assumed; /* the module's own dots may differ from these */
    char name[];
};

#endif
