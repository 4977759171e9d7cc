#include "diagnostics.h"
#include "exporters/source/hex.h"
#include "output.h"

#include <stdio.h>
#include <string.h>

enum {
    CHART_SIZE = 16
};

static const struct flag flags[] = {
    {"format", 'f', "FORMAT",
     "chart (unless given), hex for each code's rows, or rom for a ROM file", INTO(format)},
    {"cell", 0, "CELL", "5x8 or 5x11, for hex", INTO(import.overrides.cell)},
    {"output", 'o', "OUT", "Write to this file", INTO(output)},
    {0},
};

static void write_hex(const struct cgram_rom *rom, enum cgram_cell cell, struct cgram_buffer *out)
{
    for (unsigned code = 0; code <= UINT8_MAX; code++) {
        struct cgram_bitmap bitmap = cgram_rom_bitmap(rom, cell, (uint8_t)code);
        char name[8];

        snprintf(name, sizeof name, "%02x", code);
        if (cgram_rom_knows(rom, (uint8_t)code))
            cgram_hex_line(name, &bitmap, cell, out);
    }
}

static void write_chart(const struct cgram_rom *rom, struct cgram_buffer *out)
{
    cgram_buffer_puts(out, "  ");
    for (unsigned low = 0; low < CHART_SIZE; low++)
        cgram_buffer_printf(out, " _%x", low);
    for (unsigned code = CGRAM_FIRST_ROM_CODE; code <= UINT8_MAX; code++) {
        struct cgram_bitmap bitmap = cgram_rom_bitmap(rom, CGRAM_CELL_5X11, (uint8_t)code);
        uint32_t character = cgram_rom_character(rom, (uint8_t)code, 0);

        if (code % CHART_SIZE == 0)
            cgram_buffer_printf(out, "\n%x_", code / CHART_SIZE);
        if (character < ' ')
            character = cgram_bitmap_blank(&bitmap) ? ' ' : 0x25a1;
        cgram_buffer_printf(out, "  %s", cgram_utf8_of(character).text);
    }
    cgram_buffer_puts(out,
                      "\n□ has dots, but stands for no character: a row takes it as {0xE7}.\n");
}

static enum exit_status run(const struct arguments *arguments, struct cgram_report *report)
{
    const char *format = arguments->format;
    const char *cell_name = arguments->import.overrides.cell;
    enum cgram_cell cell = CGRAM_CELL_5X8;
    struct cgram_buffer result = {0};

    if (cell_name && !cgram_cell_parse(cell_name, &cell))
        return usage_error(arguments, "--cell takes 5x8 or 5x11, not \"%s\"", cell_name);

    struct cgram_rom *rom = cgram_rom_new(arguments->operand, CGRAM_NOWHERE, report);
    if (!rom)
        return EXIT_FAILED;
    if (!format || strcmp(format, "chart") == 0)
        write_chart(rom, &result);
    else if (strcmp(format, "hex") == 0)
        write_hex(rom, cell, &result);
    else if (strcmp(format, "rom") == 0)
        cgram_rom_write(rom, &result);

    enum exit_status status =
        result.data || result.failed
            ? output_write(arguments, &result, report)
            : usage_error(arguments, "-f takes chart, hex or rom, not \"%s\"", format);
    cgram_buffer_release(&result);
    cgram_rom_free(rom);
    return status;
}

const struct command rom_command = {
    .name = "rom",
    .operand = "ROM",
    .about = "Show a character ROM",
    .flags = {flags},
    .run = run,
};
