/* ROM files, built in or the user's own. */
#include "base/path.h"
#include "base/scanner.h"
#include "base/unicode.h"
#include "rom_table.h"

#include <cgram/file.h>
#include <cgram/text.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    ROM_FILE_VERSION = 1
};

static const char index_path[] = "fonts/roms/index.txt";

static bool read_code_line(struct scanner *scanner, struct cgram_rom *rom, long *code)
{
    struct span keyword = scanner_word(scanner), number = scanner_word(scanner);
    struct span digits = number;

    if (!span_is(keyword, "code"))
        return cgram_error(scanner->report, scanner_place(scanner, keyword.text),
                           "expected a line such as \"code 41 A\", not \"%.*s\"",
                           SPAN_SHOWN(keyword));
    span_skip_prefix(&digits, "0x");
    if (!span_number(digits, 16, CGRAM_FIRST_ROM_CODE, ROM_CODES - 1, code))
        return cgram_error(scanner->report, scanner_place(scanner, number.text),
                           "\"%.*s\" is not a code from 10 to ff", SPAN_SHOWN(number));

    struct rom_entry *entry = &rom->entries[*code];
    if (entry->known)
        return cgram_error(scanner->report, scanner_place(scanner, number.text),
                           "code %02lx is given twice; remove one", *code);
    entry->known = true;
    for (size_t i = 0; !scanner_at_end(scanner); i++) {
        struct span word = scanner_word(scanner);

        if (i == ROM_CHARACTERS_PER_CODE ||
            !cgram_character_parse(word.text, word.size, &entry->characters[i]))
            return cgram_error(scanner->report, scanner_place(scanner, word.text),
                               "a code stands for up to %d single characters, with spaces between "
                               "them; \"%.*s\" does not fit that",
                               ROM_CHARACTERS_PER_CODE, SPAN_SHOWN(word));
    }
    return true;
}

static bool read_entries(struct scanner *scanner, struct cgram_rom *rom)
{
    for (bool more = scanner_next_line(scanner); more;) {
        struct cgram_place place = scanner_place(scanner, scanner->at);
        unsigned rows = 0;
        long code = 0;

        if (!read_code_line(scanner, rom, &code))
            return false;

        struct cgram_bitmap *bitmap = &rom->entries[code].bitmap;
        for (uint8_t row; (more = scanner_next_line(scanner)) && scanner_at_dots(scanner); rows++) {
            if (!scanner_dots(scanner, 1, &row))
                return false;
            if (rows < CGRAM_MAX_CELL_HEIGHT)
                bitmap->rows[rows] = row;
        }
        if (rows > CGRAM_MAX_CELL_HEIGHT || (rows > 0 && rows < 7))
            return cgram_error(scanner->report, place,
                               "code %02lx has %u rows of dots; give 7 to 11, or none for a blank",
                               code, rows);
        if (code == CGRAM_BLANK_CODE && !cgram_bitmap_blank(bitmap))
            return cgram_error(scanner->report, place,
                               "code 20 must be blank: the controller clears the display with it");
    }
    rom->entries[CGRAM_BLANK_CODE].known = true;
    rom->entries[CGRAM_BLANK_CODE].characters[0] = ' ';
    return true;
}

static struct cgram_rom *read_rom(struct scanner scanner, const char *name)
{
    struct cgram_rom *rom = calloc(1, sizeof *rom + strlen(name) + 1);

    if (!rom) {
        cgram_out_of_memory(scanner.report);
        return NULL;
    }
    memcpy(rom->name, name, strlen(name) + 1);
    if (scanner_header(&scanner, "cgram-rom", ROM_FILE_VERSION) && read_entries(&scanner, rom))
        return rom;
    free(rom);
    return NULL;
}

struct cgram_rom *cgram_rom_parse(const void *bytes, size_t size, const char *name,
                                  struct cgram_report *report)
{
    struct cgram_buffer text = {0};
    struct cgram_rom *rom = NULL;

    if (cgram_text_decode(bytes, size, name, &text, report))
        rom = read_rom(scanner_start(cgram_buffer_text(&text), name, report), name);
    if (rom)
        rom->from_file = true;
    cgram_buffer_release(&text);
    return rom;
}

void cgram_rom_write(const struct cgram_rom *rom, struct cgram_buffer *text)
{
    cgram_buffer_printf(text, "cgram-rom %d\n", ROM_FILE_VERSION);
    for (unsigned code = 0; code < ROM_CODES; code++) {
        const struct rom_entry *entry = &rom->entries[code];
        unsigned rows = CGRAM_MAX_CELL_HEIGHT;

        if (!entry->known)
            continue;
        cgram_buffer_printf(text, "\ncode %02x", code);
        for (size_t i = 0; i < ROM_CHARACTERS_PER_CODE && entry->characters[i]; i++)
            cgram_buffer_printf(text, " %s", unicode_printable(entry->characters[i]).text);
        cgram_buffer_putc(text, '\n');
        while (rows > 8 && entry->bitmap.rows[rows - 1] == 0)
            rows--;
        for (unsigned y = 0; y < rows && !cgram_bitmap_blank(&entry->bitmap); y++) {
            write_dot_row(entry->bitmap.rows[y], text);
            cgram_buffer_putc(text, '\n');
        }
    }
}

static struct cgram_rom *load_file(const char *name, struct cgram_place place,
                                   struct cgram_report *report)
{
    struct cgram_buffer path = {0}, bytes = {0};
    struct cgram_rom *rom = NULL;

    path_beside(place.file, name, &path);
    if (path.failed)
        cgram_out_of_memory(report);
    else if (!path_is_file(path.data))
        cgram_error(report, place, "there is no ROM file \"%s\"", path.data);
    else if (cgram_file_read(path.data, CGRAM_MAX_TEXT_BYTES, &bytes, report))
        rom = cgram_rom_parse(bytes.data, bytes.size, path.data, report);
    cgram_buffer_release(&bytes);
    cgram_buffer_release(&path);
    return rom;
}

/* The codes that mean the same in every table. */
static bool is_shared(unsigned code)
{
    return code >= 0x20 && code <= 0x7a && code != 0x5c && code != 0x60;
}

static struct cgram_rom *load_built_in(const char *name, struct cgram_report *report)
{
    bool any = strcmp(name, "any") == 0;
    char path[64];

    snprintf(path, sizeof path, "fonts/roms/%s.rom", any ? "a00" : name);
    struct scanner scanner = scanner_of_asset(path);
    scanner.report = report;
    struct cgram_rom *rom = read_rom(scanner, name);
    if (rom && any) {
        rom->dots_are_assumed = true;
        for (unsigned code = 0; code < ROM_CODES; code++)
            if (!is_shared(code))
                rom->entries[code] = (struct rom_entry){0};
    }
    return rom;
}

bool cgram_rom_at(size_t index, struct cgram_rom_info *info)
{
    struct scanner scanner = scanner_of_asset(index_path);

    if (!scanner_find_nth(&scanner, "rom", index))
        return false;
    span_copy(scanner_word(&scanner), info->name, sizeof info->name);
    span_copy(scanner_word(&scanner), info->aliases, sizeof info->aliases);
    span_copy(scanner_rest(&scanner), info->about, sizeof info->about);
    for (char *comma = info->aliases; (comma = strchr(comma, ',')) != NULL;)
        *comma = ' ';
    return true;
}

static bool has_name_or_alias(const struct cgram_rom_info *info, const char *name)
{
    struct scanner aliases = scanner_start(info->aliases, NULL, NULL);

    for (scanner_next_line(&aliases); !scanner_at_end(&aliases);)
        if (span_is(scanner_word(&aliases), name))
            return true;
    return span_is(span_of(info->name), name);
}

struct cgram_rom *cgram_rom_new(const char *name, struct cgram_place place,
                                struct cgram_report *report)
{
    struct cgram_rom_info info;

    if (strpbrk(name, "/."))
        return load_file(name, place, report);
    for (size_t i = 0; cgram_rom_at(i, &info); i++)
        if (has_name_or_alias(&info, name))
            return load_built_in(info.name, report);
    cgram_error(report, place,
                "there is no ROM \"%.60s\": give a name or a chip from `cgram list roms`, \"any\" "
                "if it is not known, or a path such as ./my.rom",
                name);
    return NULL;
}
