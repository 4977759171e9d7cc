/* Character ROMs: the dots of each code, and the Unicode map both ways. */
#ifndef CGRAM_ROM_H
#define CGRAM_ROM_H

#include <cgram/bitmap.h>
#include <cgram/buffer.h>
#include <cgram/report.h>

CGRAM_BEGIN_API

/* Codes below this show CGRAM. */
#define CGRAM_FIRST_ROM_CODE 0x10
#define CGRAM_BLANK_CODE 0x20

struct cgram_rom;

struct cgram_rom_info {
    char name[32];
    char aliases[128]; /* chip names, with spaces between */
    char about[96];
};

/* The built-in ROMs, "any" among them: false past the end. */
bool cgram_rom_at(size_t index, struct cgram_rom_info *info);

/* Each returns a ROM for the caller to free, or NULL after an error. cgram_rom_new() takes a
 * built-in name or alias in any letter case, or the path of a ROM file: that is any name with a "/"
 * or a "." in it. A relative path starts at the folder of `place.file`. */
struct cgram_rom *cgram_rom_new(const char *name, struct cgram_place place,
                                struct cgram_report *report);
struct cgram_rom *cgram_rom_parse(const void *bytes, size_t size, const char *name,
                                  struct cgram_report *report);
void cgram_rom_free(struct cgram_rom *rom);

/* Appends the ROM as a ROM file. */
void cgram_rom_write(const struct cgram_rom *rom, struct cgram_buffer *text);

/* The built-in name, or the file's path. cgram_rom_path() is NULL for a built-in ROM. Both live as
 * long as the ROM. */
const char *cgram_rom_name(const struct cgram_rom *rom);
const char *cgram_rom_path(const struct cgram_rom *rom);

/* Whether the table gives this code's dots. A code that it does not give is drawn blank. */
bool cgram_rom_knows(const struct cgram_rom *rom, uint8_t code);
struct cgram_bitmap cgram_rom_bitmap(const struct cgram_rom *rom, enum cgram_cell cell,
                                     uint8_t code);
/* The characters that a code stands for, by index: 0 past the last. */
uint32_t cgram_rom_character(const struct cgram_rom *rom, uint8_t code, size_t index);
/* The code for a character, or one that is sure to show just these dots: -1 if there is none. */
int cgram_rom_find_character(const struct cgram_rom *rom, uint32_t character);
int cgram_rom_find_bitmap(const struct cgram_rom *rom, enum cgram_cell cell,
                          const struct cgram_bitmap *bitmap);
/* The row, from 0, on which letters stand. */
unsigned cgram_rom_baseline(const struct cgram_rom *rom);

CGRAM_END_API
#endif
